import type { Hole } from "../module/sites.ts";

/** Text that came from the user's file at `source`: copied from there, or else generated on its behalf. */
export interface Mapped {
  readonly text: string;
  readonly source: number;
  readonly isCopy: boolean;
}

/** Output, as a tree of pieces. A hole stands for the host's own expression. */
export type Code = string | Mapped | Hole | readonly Code[];

export interface Mapping {
  readonly generated: number;
  readonly length: number;
  readonly source: number;
  /** If so, each character maps to its own place. Otherwise they all map to `source`. */
  readonly isCopy: boolean;
}

export interface Printed {
  readonly text: string;
  /** In the order of the text. Purely generated text has none. */
  readonly mappings: readonly Mapping[];
}

export const PURE = "/*#__PURE__*/ ";

export function code(strings: TemplateStringsArray, ...pieces: Code[]): Code {
  return strings.flatMap((text, index) => [text, pieces[index] ?? ""]);
}

export function join(pieces: readonly Code[], separator: string): Code {
  return pieces.map((piece, index) => (index === 0 ? piece : [separator, piece]));
}

/** Each piece on a line of its own, `depth` levels in. */
export function lines(pieces: readonly Code[], depth: number): Code {
  return pieces.map((piece) => ["\n", "  ".repeat(depth), piece]);
}

/** An object literal on one line. */
export function inlineObject(properties: readonly Code[]): Code {
  return properties.length === 0 ? "{}" : code`{ ${join(properties, ", ")} }`;
}

/** An object literal with a property on each line, whose braces are `depth` levels in. */
export function blockObject(properties: readonly Code[], depth: number): Code {
  if (properties.length === 0) return "{}";
  const items = properties.map((property) => [property, ","]);
  return ["{", lines(items, depth + 1), lines(["}"], depth)];
}

export function print(root: Code, printHole: (hole: Hole) => Code): Printed {
  const mappings: Mapping[] = [];
  let text = "";
  const add = (piece: Code): void => {
    if (typeof piece === "string") text += piece;
    else if ("length" in piece) piece.forEach(add);
    else if ("index" in piece) add(printHole(piece));
    else if (piece.text !== "") {
      const { source, isCopy } = piece;
      mappings.push({ generated: text.length, length: piece.text.length, source, isCopy });
      text += piece.text;
    }
  };
  add(root);
  return { text, mappings };
}
