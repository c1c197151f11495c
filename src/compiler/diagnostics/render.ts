import { CompileError, type Diagnostic } from "./error.ts";
import { LINE_BREAK, lineStarts, positionAt } from "./lines.ts";

/** How many characters of a long line to show on each side of the error's start. */
const CONTEXT = 100;

function renderDiagnostic(diagnostic: Diagnostic, source: string, filename: string): string {
  const { start, end } = diagnostic.range;
  const { line, column } = positionAt(lineStarts(source), start);
  const restOfLine = source.slice(start).split(LINE_BREAK, 1)[0]!;
  const before = [...source.slice(start - column, start)].slice(-CONTEXT);
  const after = [...restOfLine].slice(0, CONTEXT);
  const width = Math.max(1, Math.min([...source.slice(start, end)].length, after.length));
  const indent = before.map((character) => (character === "\t" ? "\t" : " ")).join("");
  const number = String(line + 1);
  const gutter = " ".repeat(number.length);
  return [
    `error[${diagnostic.code}]: ${diagnostic.message}`,
    `${gutter}--> ${filename}:${number}:${column + 1}`,
    `${number} | ${before.join("")}${after.join("")}`,
    `${gutter} | ${indent}${"^".repeat(width)}`,
    `hint: ${diagnostic.hint}`,
  ].join("\n");
}

/** Runs `compile`, and gives a compile error the full text that a person should see. */
export function withRenderedErrors<Result>(source: string, filename: string, compile: () => Result): Result {
  try {
    return compile();
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    const { line, column } = positionAt(lineStarts(source), error.diagnostic.range.start);
    const rendered = new CompileError(error.diagnostic, renderDiagnostic(error.diagnostic, source, filename));
    // Babel and the bundlers read `loc` to link to the place.
    throw Object.assign(rendered, { loc: { file: filename, line: line + 1, column } });
  }
}
