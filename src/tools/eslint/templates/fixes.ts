import type { Rule, SourceCode } from "eslint";
import { CompileError } from "../../../compiler/diagnostics/error.ts";
import { overlaps, type Range } from "../../../compiler/diagnostics/range.ts";
import { modelModule } from "../../../compiler/model/module-model.ts";
import { readModule } from "../../../compiler/module/module.ts";
import { parseSource } from "../../../compiler/module/parse-source.ts";
import { attempt } from "../../../compiler/parse/definition.ts";
import type { Reading } from "./reading.ts";
import { holesOf } from "./view.ts";

/** Gives a function that spells a fix as a template needs it, or withholds one that would do harm there. */
export function fixMender(
  { sourceCode, definitions }: Reading,
  filename: string,
): (fix: Rule.Fix) => Rule.Fix | undefined {
  const source = sourceCode.text;
  const textOf = ({ start, end }: Range): string => source.slice(start, end);
  let problem: string | undefined;

  return (fix) => {
    const [start, end] = fix.range;
    const definition = definitions.findLast(({ range }) => range.start < start && end < range.end);
    if (!definition) return definitions.some(({ range }) => isCutBy(range, start, end)) ? undefined : fix;
    const holes = holesOf(definition.syntax.template).map(({ range }) => range);
    // What is inside a hole is ordinary code.
    if (holes.some((hole) => hole.start + 2 <= start && end < hole.end)) return fix;
    const isLost = (range: Range): boolean =>
      overlaps(range, { start, end }) && !fix.text.includes(textOf(range));
    // A rule may drop a hole's marks, which it takes for parentheses.
    if (holes.some(isLost)) return undefined;
    // Rules take a template literal apart by counting characters, and an escape throws that count off.
    const touchesEscape = /\\[`$]/.test(source.slice(start - 1, end + 1));
    if (touchesEscape && nestedLiterals(sourceCode).some(isLost)) return undefined;

    problem ??= problemOf(source, filename);
    const text = escaped(fix.text, holes.map(textOf));
    const fixed = source.slice(0, start) + text + source.slice(end);
    return ["", problem].includes(problemOf(fixed, filename)) ? { ...fix, text } : undefined;
  };
}

/** Whether a fix begins or ends in the middle of a template, and so would replace one of its backticks. */
function isCutBy(template: Range, ...offsets: number[]): boolean {
  return offsets.some((offset) => template.start < offset && offset < template.end);
}

/** The pieces of the template literals that are written in a template's text. */
function nestedLiterals({ ast, text }: SourceCode): Range[] {
  return ast.tokens
    .filter(({ type, range }) => (type as string) === "Template" && /\\(`|\$\{)$/.test(text.slice(...range)))
    .map(({ range: [start, end] }) => ({ start, end }));
}

/** Escapes what a rule added. What it copied from the file is escaped already, or is a hole. */
function escaped(text: string, holes: readonly string[]): string {
  let copiedUntil = 0;
  return text.replace(/\\[^]|`|\$\{/g, (mark, offset: number) => {
    copiedUntil = Math.max(
      copiedUntil,
      offset + (holes.find((hole) => text.startsWith(hole, offset))?.length ?? 0),
    );
    return offset < copiedUntil || mark.startsWith("\\") ? mark : `\\${mark}`;
  });
}

/** The code of the error that compiling would give, if any. */
function problemOf(source: string, filename: string): string {
  const model = attempt(() => modelModule(readModule(source, parseSource(source, filename))));
  return model instanceof CompileError ? model.diagnostic.code : "";
}
