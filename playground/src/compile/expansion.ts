import { decodedMappings, originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { lineStarts } from "../../../src/compiler/diagnostics/lines.ts";
import { transformSource } from "../../../src/compiler/transform.ts";
import { FILENAME, type Program } from "../program.ts";

/** As in a source map, lines count from 1 and columns from 0. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

export interface Expansion {
  /** The program's own code, which still has the types that stood outside templates. */
  readonly code: string;
  readonly helpers: string;
  /** The place in the source that a place in `code` came from. */
  originOf(place: Place): Place | undefined;
  /** The same for an offset. Generated code with no origin is put at the end of the source. */
  sourceOffsetOf(offset: number): number;
  /** The lines of `code` that came from a line of the source. */
  linesFrom(line: number): number[];
}

export function expand({ source, options }: Program): Expansion {
  const transformed = transformSource(source, { ...options, filename: FILENAME });
  if (!transformed) {
    const same = <Value>(value: Value): Value => value;
    return { code: source, helpers: "", originOf: same, sourceOffsetOf: same, linesFrom: (line) => [line] };
  }
  const { code, helpersStart } = transformed;
  const map = new TraceMap(transformed.map);
  return {
    code: code.slice(0, helpersStart),
    helpers: code.slice(helpersStart),
    originOf: (place) => trace(map, place),
    sourceOffsetOf(offset) {
      const lines = code.slice(0, offset).split("\n");
      const origin = trace(map, { line: lines.length, column: lines.at(-1)!.length });
      return origin ? lineStarts(source)[origin.line - 1]! + origin.column : source.length;
    },
    linesFrom: (line) =>
      decodedMappings(map).flatMap((segments, index) =>
        segments.some(([, , original]) => original === line - 1) ? [index + 1] : [],
      ),
  };
}

export function trace(map: TraceMap, place: Place): Place | undefined {
  const { line, column } = originalPositionFor(map, place);
  return line === null ? undefined : { line, column };
}
