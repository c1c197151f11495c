import { lastStartingBy, type Range } from "../../compiler/diagnostics/range.ts";
import type { Printed, Segment } from "./typed/code.ts";

function indexAt({ segments }: Printed, offset: number): number {
  return Math.max(
    0,
    lastStartingBy(segments, offset, ({ start }) => start),
  );
}

export function segmentAt(printed: Printed, offset: number): Segment {
  return printed.segments[indexAt(printed, offset)]!;
}

/** The start and the end of each run of copies, in one list. */
export function boundsOfCopies(segments: readonly Segment[]): number[] {
  const bounds: number[] = [];
  for (const { role, start, end } of segments) {
    if (role !== "copy" || start === end) continue;
    if (bounds.at(-1) === start) bounds.pop();
    else bounds.push(start);
    bounds.push(end);
  }
  return bounds;
}

export function holdsCopy(bounds: readonly number[], { start, end }: Range): boolean {
  const index = lastStartingBy(bounds, start, (bound) => bound);
  return index % 2 === 0 || (bounds[index + 1] ?? end) < end;
}

export function isVerbatim({ role }: Segment): boolean {
  return role !== "generated" && role !== "alias";
}

/** The place in the user's file of a range of the typed text. Generated text gives all that it stands for. */
export function toSource(printed: Printed, range: Range): Range {
  const first = segmentAt(printed, range.start);
  const last = segmentAt(printed, Math.max(range.start, range.end - 1));
  const start = first.source.start + (isVerbatim(first) ? range.start - first.start : 0);
  if (first.role === "generated") return first.source;
  const end = isVerbatim(last) ? last.source.start + range.end - last.start : last.source.end;
  return { start, end: end >= start ? end : first.source.end };
}
