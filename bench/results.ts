/** One measurement of ours against one peer. In every unit, less is better. */
export interface Row {
  /** The heading of its table. */
  group: string;
  label: string;
  unit: "ns" | "µs" | "ms" | "B" | "kB";
  ours: number;
  peer: string;
  theirs: number;
  /** The largest ratio of ours to theirs that we aim for. */
  target?: number;
  /** The major version of Node, for a time or a heap size. */
  node?: string;
  /** For a row read back from the manual, what its rounded figures may no longer give. */
  published?: { ratio: number; wasMet: boolean };
}

export function ratioOf({ ours, theirs, published }: Row): number {
  return published?.ratio ?? (ours === 0 ? 0 : ours / theirs);
}

export function isMet(row: Row): boolean {
  return row.published?.wasMet ?? (row.target === undefined || ratioOf(row) <= row.target);
}
