import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { lineStarts, positionAt } from "../diagnostics/lines.ts";
import type { Printed } from "./code.ts";

export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/** Maps each word and sign of copied text to its own place, and marks where generated text begins. */
export function sourceMapOf({ text, mappings }: Printed, source: string, filename: string): SourceMap {
  const generatedLines = lineStarts(text);
  const sourceLines = lineStarts(source);
  const lines: SourceMapSegment[][] = generatedLines.map(() => []);
  const add = (generated: number, original?: number): void => {
    const { line, column } = positionAt(generatedLines, generated);
    const from = original === undefined ? undefined : positionAt(sourceLines, original);
    lines[line]!.push(from ? [column, 0, from.line, from.column] : [column]);
  };

  mappings.forEach(({ generated, length, source, isCopy }, index) => {
    const end = generated + length;
    if (!isCopy) add(generated, source);
    else
      for (const token of text.slice(generated, end).matchAll(/[\w$]+|\S/gu))
        add(generated + token.index, source + token.index);
    if (mappings[index + 1]?.generated !== end) add(end);
  });
  return { version: 3, sources: [filename], sourcesContent: [source], names: [], mappings: encode(lines) };
}
