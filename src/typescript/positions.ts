import { lastStartingBy, type Range } from "../diagnostics/range.ts";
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

export function holdsCopy(printed: Printed, { start, end }: Range): boolean {
  return printed.segments
    .slice(indexAt(printed, start), indexAt(printed, end - 1) + 1)
    .some(({ role }) => role === "copy");
}

function isVerbatim({ role }: Segment): boolean {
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
