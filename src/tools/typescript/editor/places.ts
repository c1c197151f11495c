// Leads from a place in the user's file to the typed form, and back. Unlike an error, which must be shown
// somewhere, most of an editor's answers are wrong unless they lead back exactly.
import { contains, type Range } from "../../../compiler/diagnostics/range.ts";
import { isVerbatim, segmentAt } from "../positions.ts";
import type { TypedFile } from "../typed-file.ts";
import type { Role, Segment } from "../typed/code.ts";

export const WRITTEN: readonly Role[] = ["copy"];
/** What can be hovered. */
export const MEANT: readonly Role[] = ["copy", "alias"];
/** Every place where a name of the user's stands. */
export const NAMED: readonly Role[] = ["copy", "twin", "echo"];

const NAME_PART = /[\p{ID_Continue}$]/u;

function offsetIn({ role, start, source }: Segment, offset: number): number {
  return role === "alias" ? start : start + offset - source.start;
}

function segmentsOver({ segments }: TypedFile, range: Range, roles: readonly Role[]): Segment[] {
  return segments.filter(({ role, source }) => roles.includes(role) && contains(source, range));
}

/** Where the name that touches `offset` stands in the typed text, once for each time that it does. */
export function nameOffsets(typed: TypedFile, offset: number, roles: readonly Role[]): number[] {
  const isPart = (index: number): boolean => NAME_PART.test(typed.source[index] ?? "");
  const start = !isPart(offset) && isPart(offset - 1) ? offset - 1 : offset;
  return segmentsOver(typed, { start, end: start + 1 }, roles).map((segment) => offsetIn(segment, offset));
}

/** Where a cursor stands in the typed text. It keeps to the text before it, if that is there. */
export function cursorOffset(typed: TypedFile, offset: number, roles = WRITTEN): number | undefined {
  const touching = segmentsOver(typed, { start: offset, end: offset }, roles);
  const segment = touching.find(({ source }) => source.start < offset) ?? touching[0];
  return segment && offsetIn(segment, offset);
}

/** Whether it stands for a `this`, `self` or `super`, as the head of a call does. */
export function standsForReceiver({ source }: TypedFile, segment: Segment): boolean {
  const { start, end } = segment.source;
  return end - start <= "super".length && /^(this|self|super)$/.test(source.slice(start, end));
}

/** Whether it is the `self` that `this.m(…)` passes, which stands later here than in the template. */
export function isPassedReceiver(typed: TypedFile, segment: Segment): boolean {
  const before = segmentAt(typed, segment.start - 1);
  return (
    standsForReceiver(typed, segment) && before.role === "copy" && before.source.start > segment.source.start
  );
}

/** A selection, in the typed text. */
export function typedRange(typed: TypedFile, { start, end }: Range): Range | undefined {
  const receiver = typed.segments.find(
    (each) => each.source.start === start && standsForReceiver(typed, each),
  );
  const [first] = segmentsOver(typed, { start, end: start + 1 }, WRITTEN);
  const from = receiver?.start ?? (first ? offsetIn(first, start) : cursorOffset(typed, start));
  const to = start === end ? from : cursorOffset(typed, end);
  return from !== undefined && to !== undefined && from <= to ? { start: from, end: to } : undefined;
}

function endsOf(typed: TypedFile, { start, end }: Range, roles: readonly Role[]): [Segment, Segment] {
  const first = segmentAt(typed, start);
  if (start < end) return [first, segmentAt(typed, end - 1)];
  const before = segmentAt(typed, start - 1);
  return roles.includes(before.role) ? [before, before] : [first, first];
}

function startIn(segment: Segment, offset: number): number {
  return segment.source.start + (isVerbatim(segment) ? offset - segment.start : 0);
}

function endIn(segment: Segment, offset: number): number {
  return isVerbatim(segment) ? startIn(segment, offset) : segment.source.end;
}

/** The user's text for a range of the typed text, if both its ends have one of the roles. */
export function writtenRange(typed: TypedFile, range: Range, roles = WRITTEN): Range | undefined {
  const [first, last] = endsOf(typed, range, roles);
  if (!roles.includes(first.role) || !roles.includes(last.role)) return undefined;
  const [start, end] = [startIn(first, range.start), endIn(last, range.end)];
  return start <= end ? { start, end } : undefined;
}

/** The user's text for a whole declaration, which may begin or end with generated text. */
export function declaredRange(typed: TypedFile, range: Range): Range {
  const [first, last] = endsOf(typed, range, NAMED);
  const start = startIn(first, range.start);
  const end = Math.max(start, endIn(last, range.end));
  const cut = typed.sites.find((site) => start <= site.start && site.start < end && end < site.end);
  return { start, end: cut?.end ?? end };
}

/** The other places that declare the name at this one. They are other symbols, but are renamed with it. */
export function twinOffsets(typed: TypedFile, offset: number): number[] {
  const segment = segmentAt(typed, offset);
  if (segment.role !== "copy" && segment.role !== "twin") return [];
  return nameOffsets(typed, startIn(segment, offset), ["copy", "twin"]).filter((other) => other !== offset);
}

/** The typed form repeats parts of a template, and so would the answers. */
export function distinct<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  const seen = new Set<string>();
  return items.filter((item) => {
    const key = JSON.stringify(keyOf(item));
    return !seen.has(key) && seen.add(key);
  });
}
