// A backtick that is meant as part of a template ends it. A parser then complains of something further on.
// These are guesses from the text, so they may explain an error but must never cause one.
import { fail } from "../diagnostics/error.ts";

const HEADS = ["defclass", "deftypeclass", "definst", "`.else"];
const BEFORE_OPERAND = ["return", "=>", "=", "(", "[", ",", "?", ":", "+"];

export function failAtStrayBacktick(offset: number): never {
  return fail("stray-backtick", { start: offset, end: offset + 1 });
}

/** Fails if a stray backtick explains the syntax error at this offset. */
export function blameStrayBacktick(source: string, errorOffset: number): void {
  const stray = findStrayBacktick(source);
  if (stray !== undefined && stray <= errorOffset) failAtStrayBacktick(stray);
}

/** The first backtick that seems to end a definition by mistake. */
export function findStrayBacktick(source: string): number | undefined {
  for (let opening = source.indexOf("`"); opening >= 0; opening = source.indexOf("`", opening + 1)) {
    if (!opensDefinition(source.slice(source.lastIndexOf("\n", opening) + 1, opening))) continue;
    const closing = closingBacktick(source, opening + 1);
    if (closing !== undefined && endsEarly(source, opening + 1, closing)) return closing;
  }
  return undefined;
}

/** Whether the template whose text lies between these offsets was meant to go on. */
export function endsEarly(source: string, start: number, end: number): boolean {
  const text = source.slice(start, end);
  const after = source.slice(end + 1).split("\n", 1)[0]!;
  if (/^[\w$\\]/.test(after)) return true;
  if (!after.includes("`") && /^\s*[;,)\]}.]/.test(after)) return false;

  const lastLine = text.includes("\n") ? text.slice(text.lastIndexOf("\n")).trim() : "";
  // The name is the tag of a literal, as in "return html".
  if (after.trim() === "") return awaitsOperand(lastLine) || awaitsOperand(lastLine.replace(/\w+$/, ""));
  return awaitsOperand(text) || /[^;}]$/.test(lastLine);
}

function awaitsOperand(text: string): boolean {
  return BEFORE_OPERAND.some((token) => text.trimEnd().endsWith(token));
}

/** `line` is what stands before the backtick. */
function opensDefinition(line: string): boolean {
  const isComment = /^\s*(\/\/|\/?\*)/.test(line);
  return !isComment && HEADS.some((head) => line.includes(head) && !line.split(head).at(-1)!.includes("`"));
}

function closingBacktick(source: string, start: number): number | undefined {
  let bracesInHole = 0;
  for (let offset = start; offset < source.length; offset++) {
    const character = source[offset];
    if (character === "\\") offset++;
    else if (bracesInHole === 0 && source.startsWith("${", offset)) [offset, bracesInHole] = [offset + 1, 1];
    else if (character === "{" && bracesInHole > 0) bracesInHole++;
    else if (character === "}" && bracesInHole > 0) bracesInHole--;
    else if (character === "`" && bracesInHole === 0) return offset;
  }
  return undefined;
}
