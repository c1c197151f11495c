import { contains, type Range } from "../../../compiler/diagnostics/range.ts";
import { resolve } from "../../../compiler/module/scope.ts";
import { sourceRange } from "../../../compiler/parse/template.ts";
import { tokenize } from "../../../compiler/parse/tokens.ts";
import type { TypedFile } from "../typed-file.ts";
import { breaks, type TextEdit } from "./edits.ts";
import { type Inquiry, type Stub, stubsOf } from "./overrides.ts";
import { templateAround, templatesOf, type WrittenTemplate } from "./templates.ts";

export interface Fix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
}

const MISSING_METHODS =
  / implement (.*) \[(abstract-method-missing|instance-method-missing|instance-minimal)\]/;

/** Adds the methods whose lack one of our errors reports. */
export function missingMethodFixes(
  file: string,
  typed: TypedFile,
  error: { readonly range: Range; readonly text: string },
): Inquiry<Fix[]> | undefined {
  const [, names = "", code] = MISSING_METHODS.exec(error.text) ?? [];
  const written = templatesOf(file, typed).findLast(({ text }) => contains(text, error.range));
  const stubs = code && written && stubsOf(typed, written);
  if (!stubs) return undefined;
  const choicesAmong = (all: readonly Stub[]): Stub[][] =>
    code === "abstract-method-missing"
      ? [all.filter(({ isAbstract }) => isAbstract)]
      : names
          .split(" or ")
          .map((choice) => all.filter(({ name }) => choice.split(/, | and /).includes(name)));
  return {
    offsets: stubs.offsets,
    conclude: (lists) =>
      choicesAmong(stubs.conclude(lists))
        .filter((choice) => choice.length > 0)
        .map((choice) => ({
          title: `Implement ${choice.map(({ name }) => name).join(", ")}`,
          edits: [
            appended(
              typed.source,
              written,
              choice.map(({ text }) => text),
            ),
          ],
        })),
  };
}

/** Each on a line of its own, if the closing backtick has one. */
function appended(source: string, { text, syntax }: WrittenTemplate, members: readonly string[]): TextEdit {
  const body = source.slice(text.start, text.end);
  const [, lineBreak, closing = ""] = /(\r?\n)([ \t]*)$/.exec(body) ?? [];
  if (lineBreak) {
    const indent = /\n([ \t]*)\S/.exec(body)?.[1] ?? `${closing}  `;
    const start = text.end - closing.length;
    return { start, end: start, text: members.map((member) => indent + member + lineBreak).join("") };
  }
  const last = [...tokenize(syntax!.template.text)].at(-1)!;
  const { end } = sourceRange(syntax!.template, last);
  const endsMember =
    last.text === ";" ||
    syntax!.members.some((member) => member.kind === "method" && member.body?.end === last.end);
  return { start: end, end, text: `${endsMember ? "" : ";"} ${members.join(" ")}` };
}

/** Puts an import that the text names in a hole, where every other tool sees that it is used. */
export function holeFix(file: string, typed: TypedFile, selected: Range): Fix | undefined {
  const written = templateAround(file, typed, selected);
  if (!written?.syntax) return undefined;
  const { template } = written.syntax;
  const word = [...tokenize(template.text)].find(
    (token) => token.kind === "word" && contains(sourceRange(template, token), selected),
  );
  if (!word || resolve(written.site.scope, word.text)?.kind !== "import" || !namesValue(written, word))
    return undefined;
  const edits = [{ ...sourceRange(template, word), text: `\${${word.text}}` }];
  return breaks(file, typed, edits) ? undefined : { title: `Put the import ${word.text} in a hole`, edits };
}

/** Not a type, a property, or a local that hides the import. */
function namesValue({ syntax }: WrittenTemplate, word: Range): boolean {
  const { template, header, members } = syntax!;
  if (word.start >= header.end)
    return members.some(({ nameUses }) => nameUses.some(({ range }) => range.start === word.start));
  const types = [
    header.clauses.get("<")?.range,
    ...("parents" in syntax! ? syntax.parents.map((parent) => parent.typeArguments) : []),
  ];
  return template.text[word.start - 1] !== "." && !types.some((range) => range && contains(range, word));
}
