import type { Row } from "../results.ts";

export interface Headline {
  what: string;
  /** One case, against each of its peers. */
  rows: Row[];
}

/** The table of whole programs, each with one feature, and its column for the size before compression. */
export const FEATURE_SIZES = "Bundle size by feature";
export const NOT_GZIPPED = "the same, not gzipped";

const ACROSS = "classes, across files";
const SCHEMAS = "200 classes that derive Json, a file for each";
const CHECK = "Type checking, with no cache";
const MIXED = "200 files of a class and three functions";

/** The cells that a user would decide by, won or lost: what each says, then its table, case and peers. */
const CHOSEN: [what: string, group: string, label: string, ...peers: string[]][] = [
  ["Constructing a value", "Construction", `3 ${ACROSS}`, "native"],
  ["Dispatch among 3 classes", "Dynamic call, values fresh", `3 ${ACROSS}`, "native"],
  ["Dispatch among 8 classes", "Dynamic call, values fresh", `8 ${ACROSS}`, "native"],
  ["A 30-class app, gzipped", "A 30-class app, minified", "a file for each class, gzipped, SWC", "native"],
  [
    "10,000 values through JSON and back",
    "Through JSON",
    "10,000 mixed values, then a call on each",
    "superjson",
  ],
  ["Comparing two orders of 10 lines", "Type classes", "derived Eq, an order of 10 lines", "fast-deep-equal"],
  ["Decoding an order of 10 lines", "Decoding an order of 10 lines", "Json's decode", "zod", "valibot"],
  [
    "One class that decodes, gzipped",
    FEATURE_SIZES,
    "a class that derives Json, and decodes, gzipped",
    "zod",
    "zod/mini",
    "valibot",
  ],
  ["200 classes that decode, gzipped", SCHEMAS, "minified and gzipped, SWC", "zod", "valibot"],
  [
    "Compiling 12 classes with SWC",
    "Build time for each file",
    "SWC plugin, 12 classes",
    "native classes, same host",
  ],
  ["Checking 200 files on TypeScript 6", CHECK, `${MIXED}, TypeScript 6.0`, "tsc, native classes"],
  ["Checking 200 files on TypeScript 7", CHECK, `${MIXED}, TypeScript 7.1`, "tsc, native classes"],
];

/** A cell that was measured on several versions of Node is taken from the newest. */
export function headlinesOf(all: readonly Row[]): Headline[] {
  return CHOSEN.map(([what, group, label, ...peers]) => {
    const rows = peers.map((peer) => {
      const row = all.findLast((each) => each.group === group && each.label === label && each.peer === peer);
      if (!row)
        throw new Error(`"${group}" has no cell for "${label}" against ${peer}. Update headlines.ts.`);
      return row;
    });
    return { what, rows };
  });
}
