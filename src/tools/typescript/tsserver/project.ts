import type { Language } from "@volar/language-core";
import type TypeScript from "typescript";
import type { Range } from "../../../compiler/diagnostics/range.ts";
import type { GeneratedNames } from "../wording/generated-names.ts";
import type { Inquiry } from "../editor/overrides.ts";
import type { TypedFile } from "../typed-file.ts";
import type { TypedCode } from "./language-plugin.ts";

export type Overrides = Partial<TypeScript.LanguageService>;

export function spanOf({ start, end }: Range): TypeScript.TextSpan {
  return { start, length: end - start };
}

/** What the parts of the plugin share for one of tsserver's projects. */
export class Project {
  readonly ts: typeof TypeScript;
  /** Sees each typed form, after a blank copy of its file that Volar puts there, and maps nothing. */
  readonly compiler: TypeScript.LanguageService;
  /** Volar's, which maps the positions of the requests that need no more. */
  readonly mapped: TypeScript.LanguageService;
  readonly names: GeneratedNames;
  readonly #scripts: Language<string>["scripts"];

  constructor(parts: Pick<Project, "ts" | "compiler" | "mapped" | "names">, language: Language<string>) {
    ({ ts: this.ts, compiler: this.compiler, mapped: this.mapped, names: this.names } = parts);
    this.#scripts = language.scripts;
  }

  codeOf(file: string): TypedCode | undefined {
    return this.#scripts.get(file, true, false)?.generated?.root as TypedCode | undefined;
  }

  /** Unset for a file that the compiler sees as it is. */
  typedOf(file: string | undefined): TypedFile | undefined {
    const code = file === undefined ? undefined : this.codeOf(file);
    return code?.isRewritten ? code.typed : undefined;
  }

  sourceOf(file: string): string {
    const snapshot = this.#scripts.get(file, true, false)?.snapshot;
    return snapshot?.getText(0, snapshot.getLength()) ?? "";
  }

  paddingOf(file: string | undefined): number {
    return this.typedOf(file)?.source.length ?? 0;
  }

  /** The range of the typed text that the compiler means. */
  rangeIn(typed: TypedFile, { start, length }: TypeScript.TextSpan): Range {
    const from = Math.max(0, start - typed.source.length);
    return { start: from, end: Math.max(from, start + length - typed.source.length) };
  }

  tidy(parts: readonly TypeScript.SymbolDisplayPart[], file: string): TypeScript.SymbolDisplayPart[] {
    const printed = this.ts.displayPartsToString([...parts]);
    const tidied = this.names.tidy(printed, this.sourceOf(file));
    if (tidied === printed) return [...parts];
    // A type may be rewritten as a whole, so each word takes the kind that it had before, if it was there.
    const kinds = new Map(parts.map(({ text, kind }) => [text, kind]));
    return tidied.split(/(?<![\w$])|(?![\w$])/u).map((text) => ({ text, kind: kinds.get(text) ?? "text" }));
  }

  answer<Result>(file: string, inquiry: Inquiry<Result>): Result {
    const lists = inquiry.offsets.map((offset) => {
      const position = offset + this.paddingOf(file);
      const options = { includeCompletionsWithInsertText: true };
      const entries = this.compiler.getCompletionsAtPosition(file, position, options)?.entries ?? [];
      return entries.map(({ name }) => {
        const details = this.compiler.getCompletionEntryDetails(
          file,
          position,
          name,
          {},
          undefined,
          options,
          undefined,
        );
        return {
          name,
          display: this.names.tidy(this.ts.displayPartsToString(details?.displayParts), this.sourceOf(file)),
        };
      });
    });
    return inquiry.conclude(lists);
  }
}
