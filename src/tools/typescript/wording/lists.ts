export interface List {
  readonly items: readonly string[];
  /** Just after its closing bracket. */
  readonly end: number;
}

const PIECE = /"(?:[^"\\\n]|\\.)*"|=>|[^]/gy;

/**
 * The list that opens at `offset` of a compiler's prose, split at commas and semicolons. A long type is cut short
 * with its brackets open, so the quotation mark that ends the type also ends the list.
 */
export function listAt(text: string, offset: number, opening: string): List | undefined {
  if (text[offset] !== opening) return undefined;
  const items = [""];
  let [depth, end] = [1, offset + 1];
  for (const [piece] of text.slice(end).matchAll(PIECE)) {
    if (piece === "'") break;
    end += piece.length;
    depth += Number("<([{".includes(piece)) - Number(">)]}".includes(piece));
    if (depth === 0) break;
    if (depth === 1 && ",;".includes(piece)) items.push("");
    else items[items.length - 1] += piece;
  }
  return { items: items.map((item) => item.trim()), end };
}
