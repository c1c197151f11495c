import type { Rule, SourceCode } from "eslint";
import { overlaps, type Range } from "../../../compiler/diagnostics/range.ts";
import { type Outline, outlineOf } from "./outline.ts";
import type { Reading } from "./reading.ts";
import { holesOf } from "./view.ts";

/**
 * Gives a function that spells a fix as a template needs it, or withholds one that would do harm there. A suggestion
 * may change what the program does, since a person chooses it.
 */
export function fixMender(
  reading: Reading,
  filename: string,
): (fix: Rule.Fix, kind: "fix" | "suggestion") => Rule.Fix | undefined {
  const source = reading.sourceCode.text;
  let before: Outline | undefined;

  return (fix, kind) => {
    const [start, end] = fix.range;
    before ??= outlineOf(source, filename);
    if (!before.places.some((place) => overlaps(place, { start, end }))) return fix;
    const text = spell(reading, fix);
    if (text === undefined) return undefined;
    const after = outlineOf(source.slice(0, start) + text + source.slice(end), filename);
    const compiles = after.problem === undefined || after.problem === before.problem;
    return compiles && (kind === "suggestion" || after.text === before.text) ? { ...fix, text } : undefined;
  };
}

/** The text of a fix with the escapes that its place needs, if it can have them. */
function spell({ sourceCode, definitions }: Reading, fix: Rule.Fix): string | undefined {
  const source = sourceCode.text;
  const textOf = ({ start, end }: Range): string => source.slice(start, end);
  const [start, end] = fix.range;
  const definition = definitions.findLast(({ range }) => range.start < start && end < range.end);
  if (!definition) {
    // A rename is one fix from a name's first use to its last. There is no telling which of its text is in a template.
    const isPartlyInside = definitions.some(({ range }) => overlaps(range, { start, end }));
    return isPartlyInside && marksIn(fix.text) !== marksIn(textOf({ start, end })) ? undefined : fix.text;
  }
  const holes = holesOf(definition.syntax.template).map(({ range }) => range);
  // What is inside a hole is ordinary code.
  if (holes.some((hole) => hole.start + 2 <= start && end < hole.end)) return fix.text;
  const isLost = (range: Range): boolean =>
    overlaps(range, { start, end }) && !fix.text.includes(textOf(range));
  // A rule may drop a hole's marks, which it takes for parentheses.
  if (holes.some(isLost)) return undefined;
  // Rules take a template literal apart by counting characters, and an escape throws that count off.
  const touchesEscape = /\\[`$]/.test(source.slice(start - 1, end + 1));
  if (touchesEscape && nestedLiterals(sourceCode).some(isLost)) return undefined;
  return escaped(fix.text, holes.map(textOf));
}

/** The backticks and the openings of holes, with their escapes. */
function marksIn(text: string): string | undefined {
  return text.match(/\\*(`|\$\{)/g)?.join();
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
