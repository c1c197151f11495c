import { type ErrorCode, fail, type MessageValues } from "../diagnostics/error.ts";
import { lastStartingBy, type Range } from "../diagnostics/range.ts";
import type { Module } from "../module/module.ts";
import type { Hole, Site, TemplateParts } from "../module/sites.ts";

const MAXIMUM_LENGTH = 1_000_000;

/** A stretch of a template's text: copied from the source, or the placeholder of a hole. */
export interface Segment {
  /** Where it starts in the text. */
  readonly start: number;
  readonly source: Range;
  readonly hole?: Hole;
}

/**
 * A template as code: escapes are undone, line ends are LF, and each hole is an identifier. The ranges of
 * everything parsed from it are offsets into `text`; `sourceRange` leads back to the user's file.
 */
export interface Template {
  readonly module: Module;
  readonly site: Site;
  readonly text: string;
  readonly segments: readonly Segment[];
}

export function placeholderOf(prefix: string, hole: Hole): string {
  return `${prefix}hole${hole.index}`;
}

export function readTemplate(module: Module, site: Site, parts: TemplateParts): Template {
  const { source } = module;
  const segments: Segment[] = [];
  let text = "";
  const copy = (start: number, end: number): void => {
    segments.push({ start: text.length, source: { start, end } });
    text += source.slice(start, end);
  };

  parts.chunks.forEach((chunk, index) => {
    let from = chunk.start;
    // Escapes are matched in pairs, so that the second backslash of `\\` begins none.
    for (const match of source.slice(chunk.start, chunk.end).matchAll(/\\\\|\\`|\\\$\{|\r\n/g)) {
      if (match[0] === "\\\\") continue;
      copy(from, chunk.start + match.index);
      from = chunk.start + match.index + 1;
    }
    copy(from, chunk.end);
    const hole = parts.holes[index];
    if (!hole) return;
    segments.push({
      start: text.length,
      source: { start: chunk.end, end: parts.chunks[index + 1]!.start },
      hole,
    });
    text += placeholderOf(module.prefix, hole);
  });

  if (text.length > MAXIMUM_LENGTH) fail("too-large", site.nameRange, { limit: String(MAXIMUM_LENGTH) });
  return { module, site, text, segments };
}

export function segmentIndexAt(template: Template, offset: number): number {
  return Math.max(
    0,
    lastStartingBy(template.segments, offset, (segment) => segment.start),
  );
}

export function sourceRange(template: Template, range: Range): Range {
  const first = template.segments[segmentIndexAt(template, range.start)]!;
  const start = first.source.start + (first.hole ? 0 : range.start - first.start);
  if (range.end <= range.start) return { start, end: start };
  const last = template.segments[segmentIndexAt(template, range.end - 1)]!;
  return { start, end: last.hole ? last.source.end : last.source.start + range.end - last.start };
}

/** The hole whose placeholder is exactly this range. */
export function holeAt(template: Template, range: Range): Hole | undefined {
  const { start, hole } = template.segments[segmentIndexAt(template, range.start)]!;
  const isWhole =
    hole && start === range.start && textOf(template, range) === placeholderOf(template.module.prefix, hole);
  return isWhole ? hole : undefined;
}

export function textOf(template: Template, range: Range): string {
  return template.text.slice(range.start, range.end);
}

export function failAt(template: Template, code: ErrorCode, range: Range, values?: MessageValues): never {
  return fail(code, sourceRange(template, range), values);
}
