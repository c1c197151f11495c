import { CompileError } from "../../../compiler/diagnostics/error.ts";
import type { Range } from "../../../compiler/diagnostics/range.ts";
import type { Module } from "../../../compiler/module/module.ts";
import type { Site } from "../../../compiler/module/sites.ts";

const ATTEMPTS = 8;

/**
 * Parses a template that may be half written, by blanking what the parser stops at. Offsets stay the same, so
 * the result also describes the text as it is written. Gives `undefined` if nothing helps.
 */
export function parseTolerantly<Syntax>(
  module: Module,
  site: Site,
  parse: (module: Module) => Syntax,
): Syntax | undefined {
  const chunks = site.templates.flatMap((template) => template.chunks);
  let { source } = module;
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    try {
      return parse({ ...module, source });
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      const repaired = repair(source, chunks, error.diagnostic.range.start);
      if (repaired === source) break;
      source = repaired;
    }
  }
  return undefined;
}

/** Whether a repair changed anything that is not in one of the ranges. */
export function differsOutside(ranges: readonly Range[], source: string, repaired: string): boolean {
  if (repaired === source) return false;
  for (let at = 0; at < source.length; at++) {
    if (source[at] !== repaired[at] && !ranges.some(({ start, end }) => start <= at && at < end)) return true;
  }
  return false;
}

function repair(source: string, chunks: readonly Range[], offset: number): string {
  // `this.` with the name still to come.
  const undotted = blank(source, chunks, /(?<=[\w$)\]!])\??\.(?![\w$([.])/g, {
    start: 0,
    end: source.length,
  });
  if (undotted !== source) return undotted;

  // The parser often stops on the line after the mistake, so go back a line whenever this one is done with.
  for (let end = lineEnd(source, offset); end > chunks[0]!.start; end = source.lastIndexOf("\n", end - 1)) {
    const line = { start: source.lastIndexOf("\n", end - 1) + 1, end };
    const text = source.slice(line.start, line.end);
    const [opening, closing] = [text.indexOf("{"), text.lastIndexOf("}")];
    const inside = { start: line.start + opening + 1, end: line.start + closing };
    const emptied = opening !== -1 && opening < closing ? blank(source, chunks, /\S/g, inside) : source;
    // A brace without its partner on the line belongs to the structure around it.
    const blanked =
      emptied === source
        ? blank(source, chunks, (opening === -1) === (closing === -1) ? /\S/g : /[^\s{}]/g, line)
        : emptied;
    if (blanked !== source) return blanked;
  }
  return source;
}

function lineEnd(source: string, offset: number): number {
  const end = source.indexOf("\n", offset);
  return end === -1 ? source.length : end;
}

/** Replaces matches with spaces, in the part of the template's text that lies in `range`. */
function blank(source: string, chunks: readonly Range[], pattern: RegExp, range: Range): string {
  return chunks.reduce((text, chunk) => {
    const [start, end] = [Math.max(chunk.start, range.start), Math.min(chunk.end, range.end)];
    if (start >= end) return text;
    const blanked = text.slice(start, end).replace(pattern, (match) => " ".repeat(match.length));
    return text.slice(0, start) + blanked + text.slice(end);
  }, source);
}
