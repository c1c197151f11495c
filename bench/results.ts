/** One measurement of ours against one peer. In every unit, less is better. */
export interface Row {
  /** The heading of its table. */
  group: string;
  label: string;
  unit: "ns" | "µs" | "ms" | "B" | "kB";
  ours: number;
  peer: string;
  theirs: number;
  /** The largest ratio of ours to theirs that we aim for. It is printed, and left out of the manual. */
  target?: number;
  /** The major version of Node, for a time or a heap size. */
  node?: string;
  /** For a row read back from the manual, whose rounded figures may no longer give it. */
  ratio?: number;
}

/** Stands for the peer in a row that compares with a target alone. */
export const BUDGET = "budget";

export function ratioOf({ ours, theirs, ratio }: Row): number {
  return ratio ?? (ours === 0 ? 0 : ours / theirs);
}

export function isMet(row: Row): boolean {
  return row.target === undefined || ratioOf(row) <= row.target;
}
