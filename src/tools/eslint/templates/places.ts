import { lineStarts, positionAt } from "../../../compiler/diagnostics/lines.ts";
import type { Range } from "../../../compiler/diagnostics/range.ts";
import { segmentAt } from "../../typescript/positions.ts";
import type { Printed } from "../../typescript/typed/code.ts";

/** Where a range of generated text stands in the user's file. Each end is mapped on its own. */
export function placeIn(printed: Printed, { start, end }: Range): Range {
  const first = segmentAt(printed, start);
  const last = segmentAt(printed, Math.max(start, end - 1));
  return {
    start: first.role === "copy" ? first.source.start + start - first.start : first.source.start,
    end: last.role === "copy" ? last.source.start + end - last.start : last.source.end,
  };
}

/** Gives ESLint's line and column for an offset. */
export function locator(source: string): (offset: number) => { line: number; column: number } {
  const starts = lineStarts(source);
  return (offset) => {
    const { line, column } = positionAt(starts, offset);
    return { line: line + 1, column };
  };
}
