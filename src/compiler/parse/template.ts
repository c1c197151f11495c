import { type Diagnostic, diagnose, type ErrorCode, fail, type MessageValues } from "../diagnostics/error.ts";
import { contains, lastStartingBy, type Range } from "../diagnostics/range.ts";
import type { Module } from "../module/module.ts";
import type { Hole, Site, TemplateParts } from "../module/sites.ts";

const MAXIMUM_LENGTH = 1_000_000;

/** What to read in place of a stretch of a template, to get past an error there. A build has none. */
export interface Mend extends Range {
  readonly text: string;
}

export interface MendedModule extends Module {
  /** In source order. They do not overlap. */
  readonly mends?: readonly Mend[];
}

/** A stretch of a template's text: copied from the source, the placeholder of a hole, or the text of a mend. */
export interface Segment {
  /** Where it starts in the text. */
  readonly start: number;
  readonly source: Range;
  readonly hole?: Hole;
  readonly isMend?: boolean;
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

export function readTemplate(module: MendedModule, site: Site, parts: TemplateParts): Template {
  const { source, mends = [] } = module;
  const { chunks, holes } = parts;
  const segments: Segment[] = [];
  let text = "";
  const add = (added: string, segment: Omit<Segment, "start">): void => {
    segments.push({ start: text.length, ...segment });
    text += added;
  };
  const copy = (start: number, end: number): void =>
    add(source.slice(start, end), { source: { start, end } });

  /** Where the last mend ends. It may reach over holes. */
  let mended = 0;
  const unescape = (start: number, end: number): void => {
    if (end < mended) return;
    const first = Math.max(start, mended);
    let from = first;
    // Escapes are matched in pairs, so that the second backslash of `\\` begins none.
    for (const match of source.slice(first, end).matchAll(/\\\\|\\`|\\\$\{|\r\n/g)) {
      if (match[0] === "\\\\") continue;
      copy(from, first + match.index);
      from = first + match.index + 1;
    }
    copy(from, end);
  };

  chunks.forEach((chunk, index) => {
    for (const mend of mends.filter(({ start }) => contains(chunk, { start, end: start }))) {
      unescape(chunk.start, mend.start);
      add(mend.text, { source: mend, isMend: true });
      mended = mend.end;
    }
    unescape(chunk.start, chunk.end);
    const hole = holes[index];
    if (!hole || chunk.end < mended) return;
    add(placeholderOf(module.prefix, hole), {
      source: { start: chunk.end, end: chunks[index + 1]!.start },
      hole,
    });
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
  const start = first.source.start + (first.hole || first.isMend ? 0 : range.start - first.start);
  if (range.end <= range.start) return { start, end: start };
  const last = template.segments[segmentIndexAt(template, range.end - 1)]!;
  return {
    start,
    end: last.hole || last.isMend ? last.source.end : last.source.start + range.end - last.start,
  };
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

export function diagnoseAt(
  template: Template,
  code: ErrorCode,
  range: Range,
  values?: MessageValues,
): Diagnostic {
  return diagnose(code, sourceRange(template, range), values);
}
