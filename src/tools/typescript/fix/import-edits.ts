import type { ExportNamedDeclaration, ImportDeclaration, Node } from "@babel/types";
import { PACKAGE_NAME } from "../../../compiler/module/imports.ts";
import { rangeOf } from "../../../compiler/module/tree.ts";
import { skipTrivia } from "../../../compiler/parse/tokens.ts";
import { applyEdits, type TextEdit } from "../editor/edits.ts";
import { statementAfter, statementBefore, styleOf } from "./layout.ts";
import { importsOf, type Source } from "./sources.ts";

type Statement = ImportDeclaration | ExportNamedDeclaration;

export function isTypeOnly(node: Node): boolean {
  return (
    ("importKind" in node && node.importKind === "type") ||
    ("exportKind" in node && node.exportKind === "type")
  );
}

/** `import type { A, B }` becomes `import { A, type B }`, and so does an export. */
export function valueEdits(
  { text }: Source,
  values: readonly { statement: Statement; specifier: Node }[],
): TextEdit[] {
  const withoutType = (start: number): TextEdit => ({
    start,
    end: start + /^type\s*/.exec(text.slice(start))![0].length,
    text: "",
  });
  return [...new Set(values.map(({ statement }) => statement))].flatMap((statement) => {
    const isValue = (specifier: Node): boolean => values.some((each) => each.specifier === specifier);
    const specifiers: readonly Node[] = statement.specifiers;
    if (!isTypeOnly(statement))
      return specifiers
        .filter((each) => isValue(each) && isTypeOnly(each))
        .map((each) => withoutType(rangeOf(each).start));
    const others = specifiers.filter((each) => !isValue(each)).map((each) => rangeOf(each).start);
    return [
      withoutType(skipTrivia(text, rangeOf(statement).start + "import".length)),
      ...others.map((start) => ({ start, end: start, text: "type " })),
    ];
  });
}

/** Removes each import whose last use the edits replace, as `${User}` does the `z` of `z.infer<typeof User>`. */
export function unusedImports(source: Source, edits: readonly TextEdit[]): TextEdit[] {
  const { text } = source;
  const wordsOf = (part: string): string[] => part.match(/[\p{ID_Continue}$]+/gu) ?? [];
  const replaced = edits.flatMap(({ start, end }) => wordsOf(text.slice(start, end)));
  const left = wordsOf(applyEdits(text, edits));
  return importsOf(source).flatMap(({ statement, specifier }): TextEdit[] => {
    const { name } = specifier.local;
    const countIn = (words: readonly string[]): number => words.filter((word) => word === name).length;
    const whole = rangeOf(statement);
    if (!replaced.includes(name) || countIn(left) > countIn(wordsOf(text.slice(whole.start, whole.end))))
      return [];
    const { specifiers } = statement;
    if (specifiers.length === 1)
      return [
        { ...whole, end: whole.end + (/^\r?\n/.exec(text.slice(whole.end))?.[0].length ?? 0), text: "" },
      ];
    const index = specifiers.indexOf(specifier);
    const [before, after] = [specifiers[index - 1], specifiers[index + 1]];
    const { start, end } = rangeOf(specifier);
    if (after?.type === specifier.type) return [{ start, end: rangeOf(after).start, text: "" }];
    return before?.type === specifier.type ? [{ start: rangeOf(before).end, end, text: "" }] : [];
  });
}

/** What the file calls the macro, or will. */
export function deftypeName({ model: { module } }: Source): string {
  const [declaration] =
    [...module.macros].find(([{ scope }, macro]) => macro === "deftype" && !scope.parent) ?? [];
  return declaration?.name ?? "deftype";
}

export function deftypeImport(source: Source): TextEdit[] {
  const { text, program, model } = source;
  if ([...model.module.macros.values()].includes("deftype")) return [];
  const imports = importsOf(source);
  const macros = imports.filter(
    ({ statement }) => statement.source.value === PACKAGE_NAME && !isTypeOnly(statement),
  );
  const before = macros.find(({ specifier }) => specifier.local.name > "deftype")?.specifier;
  const beside = before ?? macros.at(-1)?.specifier;
  if (beside) {
    const { start, end } = rangeOf(beside);
    const gap = /\n[ \t]*$/.exec(text.slice(0, start))?.[0] ?? " ";
    return [
      before ? { start, end: start, text: `deftype,${gap}` } : { start: end, end, text: `,${gap}deftype` },
    ];
  }
  const { quote, semicolon } = styleOf(source);
  const statement = `import { deftype } from ${quote}${PACKAGE_NAME}${quote}${semicolon}`;
  const last = imports.at(-1)?.statement;
  return [
    last
      ? statementAfter(source, rangeOf(last).end, statement)
      : statementBefore(source, rangeOf(program.body[0]!).start, statement),
  ];
}
