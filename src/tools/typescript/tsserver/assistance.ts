import type TypeScript from "typescript";
import { declarationOf } from "../editor/definitions.ts";
import { declaresReceiver, hintLabel, hintOffset } from "../editor/inlay-hints.ts";
import { overridesAt } from "../editor/overrides.ts";
import { declaredRange, distinct } from "../editor/places.ts";
import { type Call, callAt, RECEIVER_PARAMETER } from "../editor/signature-help.ts";
import { type Overrides, type Project, spanOf } from "./project.ts";

/** What is shown while the user reads and types: hovers, completions, signatures and inlay hints. */
export function assistance(project: Project): Overrides {
  const { ts, compiler, mapped, names } = project;

  function overrides(file: string, offset: number): TypeScript.CompletionInfo | undefined {
    const typed = project.typedOf(file);
    const inquiry = typed && overridesAt(file, typed, offset);
    if (!inquiry) return undefined;
    const entries = project.answer(file, inquiry).map(({ name, text, isAbstract }) => ({
      name,
      kind: ts.ScriptElementKind.memberFunctionElement,
      sortText: isAbstract ? "10" : "11",
      insertText: text,
      filterText: name,
      replacementSpan: spanOf(inquiry.replaced),
    }));
    return { isGlobalCompletion: false, isMemberCompletion: false, isNewIdentifierLocation: true, entries };
  }

  function withoutReceiver(item: TypeScript.SignatureHelpItem): TypeScript.SignatureHelpItem {
    const isReceiver = RECEIVER_PARAMETER.test(ts.displayPartsToString(item.parameters[0]?.displayParts));
    return isReceiver ? { ...item, parameters: item.parameters.slice(1) } : item;
  }

  function writtenHint(file: string, hint: TypeScript.InlayHint): TypeScript.InlayHint | undefined {
    const typed = project.typedOf(file);
    const isParameter = hint.kind === ts.InlayHintKind.Parameter;
    const position = typed
      ? hintOffset(typed, hint.position - typed.source.length, isParameter)
      : hint.position;
    const [text, ...pieces] =
      hintLabel(
        [hint.text, ...(hint.displayParts ?? []).map((part) => part.text)],
        project.sourceOf(file),
        names,
      ) ?? [];
    if (position === undefined || text === undefined) return undefined;
    const displayParts = hint.displayParts?.map((part, index) => {
      const target = project.typedOf(part.file);
      const span =
        target && part.span && spanOf(declarationOf(part.file!, target, project.rangeIn(target, part.span)));
      return { ...part, text: pieces[index]!, span: span ?? part.span };
    });
    return { ...hint, position, text, displayParts };
  }

  /** The positions of the hints that name the `self` of the typed form. Only a hint with links says whose it is. */
  function receiverHints(
    file: string,
    span: TypeScript.TextSpan,
    preferences: TypeScript.UserPreferences | undefined,
  ): number[] {
    const linked = compiler.provideInlayHints(file, span, { ...preferences, interactiveInlayHints: true });
    return linked.flatMap(({ position, displayParts: [first] = [] }) => {
      const target = project.typedOf(first?.file);
      return target && first?.span && declaresReceiver(target, project.rangeIn(target, first.span).start)
        ? [position]
        : [];
    });
  }

  return {
    getQuickInfoAtPosition(file, ...rest) {
      const info = mapped.getQuickInfoAtPosition(file, ...rest);
      return info?.displayParts ? { ...info, displayParts: project.tidy(info.displayParts, file) } : info;
    },

    getCompletionsAtPosition(file, offset, options, format) {
      const own = options?.triggerCharacter ? undefined : overrides(file, offset);
      const found = own ?? mapped.getCompletionsAtPosition(file, offset, options, format);
      if (!found) return undefined;
      const typed = project.typedOf(file);
      const isHidden = names.hiddenAmong(
        found.entries.map(({ name }) => name),
        project.sourceOf(file),
        typed,
      );
      const entries = found.entries.filter(({ name }) => !isHidden(name));
      return { ...found, entries: typed ? distinct(entries, ({ name, source }) => [name, source]) : entries };
    },

    getCompletionEntryDetails(file, offset, name, ...rest) {
      const stub = overrides(file, offset)?.entries.find((entry) => entry.name === name);
      if (stub)
        return {
          name,
          kind: stub.kind,
          kindModifiers: "",
          displayParts: [{ kind: "text", text: stub.insertText! }],
        };
      const details = mapped.getCompletionEntryDetails(file, offset, name, ...rest);
      return details && { ...details, displayParts: project.tidy(details.displayParts, file) };
    },

    getSignatureHelpItems(file, offset, options) {
      const typed = project.typedOf(file);
      const call: Call | undefined = typed ? callAt(file, typed, offset) : { offset };
      const help =
        call && compiler.getSignatureHelpItems(file, call.offset + project.paddingOf(file), options);
      if (!help) return undefined;
      const hidden = call.hiddenArguments;
      const items = help.items.map((item) => ({
        ...item,
        prefixDisplayParts: project.tidy(item.prefixDisplayParts, file),
        suffixDisplayParts: project.tidy(item.suffixDisplayParts, file),
        parameters: item.parameters.map((each) => ({
          ...each,
          displayParts: project.tidy(each.displayParts, file),
        })),
      }));
      if (!typed) return { ...help, items };
      const whole = declaredRange(typed, project.rangeIn(typed, help.applicableSpan));
      return {
        ...help,
        items: hidden === undefined ? items : items.map(withoutReceiver),
        applicableSpan: spanOf({ start: Math.min(whole.start, offset), end: Math.max(whole.end, offset) }),
        argumentIndex: Math.max(0, help.argumentIndex - (hidden ?? 0)),
        argumentCount: Math.max(0, help.argumentCount - (hidden ?? 0)),
      };
    },

    provideInlayHints(file, span, preferences) {
      const typed = project.typedOf(file);
      // The members of a template are in another order in the typed form.
      const asked = typed ? { start: typed.source.length, length: typed.text.length } : span;
      const found = compiler.provideInlayHints(file, asked, preferences);
      const namesSelf = found.some(({ text, displayParts }) =>
        /^self\$?:?$/.test(displayParts?.[0]?.text ?? text),
      );
      const receivers = namesSelf ? receiverHints(file, asked, preferences) : [];
      const hints = found
        .filter(({ position }) => !receivers.includes(position))
        .flatMap((hint) => writtenHint(file, hint) ?? []);
      if (!typed) return hints;
      const inside = hints.filter(
        ({ position }) => span.start <= position && position <= span.start + span.length,
      );
      return distinct(inside, ({ position, kind }) => [position, kind]).sort(
        (left, right) => left.position - right.position,
      );
    },
  };
}
