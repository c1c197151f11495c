import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { lineStarts, type Position, positionAt } from "../../../compiler/diagnostics/lines.ts";
import { lastStartingBy } from "../../../compiler/diagnostics/range.ts";
import { toSource } from "../positions.ts";
import type { TypedFile } from "../typed-file.ts";

/** Leads from the text that the compiler was shown back to the user's. */
export interface Origin {
  readonly source: string;
  trace(position: Position): Position | undefined;
}

const INLINE = /(?<=\/\/# sourceMappingURL=data:application\/json;base64,)[\w+/=]+(?=\s*$)/;

export function originOfTyped(typed: TypedFile): Origin {
  const [shown, written] = [lineStarts(typed.text), lineStarts(typed.source)];
  return {
    source: typed.source,
    trace({ line, column }) {
      const start = (shown[line] ?? 0) + column;
      return positionAt(written, toSource(typed, { start, end: start }).start);
    },
  };
}

export function originOfExpanded(source: string, mappings: string): Origin {
  const lines = decode(mappings);
  return {
    source,
    trace({ line, column }) {
      const segments = lines[line] ?? [];
      const found = segments[lastStartingBy(segments, column, ([start]) => start)];
      return found && found.length !== 1 ? { line: found[2], column: found[3] } : undefined;
    },
  };
}

/** Makes an output's source map, inline or in a file of its own, point into the user's text. */
export function retarget(file: string, text: string, origin: Origin): string {
  if (file.endsWith(".map")) return retargetMap(text, origin);
  return text.replace(INLINE, (map) =>
    Buffer.from(retargetMap(Buffer.from(map, "base64").toString(), origin)).toString("base64"),
  );
}

function retargetMap(text: string, origin: Origin): string {
  const map = JSON.parse(text) as { mappings: string; sourcesContent?: string[] };
  const lines = decode(map.mappings).map((segments) =>
    segments.map((segment): SourceMapSegment => {
      const position =
        segment.length === 1 ? undefined : origin.trace({ line: segment[2], column: segment[3] });
      return position ? [segment[0], 0, position.line, position.column] : [segment[0]];
    }),
  );
  return JSON.stringify({
    ...map,
    mappings: encode(lines),
    sourcesContent: map.sourcesContent && [origin.source],
  });
}
