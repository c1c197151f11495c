import { lastStartingBy } from "./range.ts";

/** Both count from 0. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/g;

export function lineStarts(text: string): number[] {
  // Editors do not count a byte-order mark as a column.
  const starts = [text.startsWith("\uFEFF") ? 1 : 0];
  for (const match of text.matchAll(LINE_BREAK)) starts.push(match.index + match[0].length);
  return starts;
}

export function positionAt(starts: readonly number[], offset: number): Position {
  const line = Math.max(
    0,
    lastStartingBy(starts, offset, (start) => start),
  );
  return { line, column: Math.max(0, offset - starts[line]!) };
}
