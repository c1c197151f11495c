import { defclass, definst, deftypeclass, summon } from "classy.macro";
import { Eq, Iso, Monoid, Ord, Show, sum } from "classy.macro/prelude";
import { typeOf } from "./expect.js";

// Instances in holes
export const sortRows = <T>(ord: Ord<T>, rows: T[][]) => [...rows].sort(summon(Ord)`${ord}[]`.compare);
export const listOf = <T>(ord: Ord<T>) => summon(Eq)`Map<string, ${ord} | null>`;
const byHost = definst(Ord)`
  local;
  lawless;
  for RegExp;
  equal(a, b) { return a.source === b.source }
  compare(a, b) { return Ord.compare(a.source, b.source) }
`;
typeOf(sortRows(byHost, [])).is<RegExp[][]>();
typeOf(listOf(byHost)).is<Eq<Map<string, RegExp | null>>>();
typeOf(summon(Ord)`${byHost}[]`).is<Ord<RegExp[]>>();
typeOf(summon(Show)`[${sum}, ${summon(Show)`Date[]`}]`).is<Show<[number, Date[]]>>();
const isText = (value: unknown): value is string => typeof value === "string";
const kinds = { Date };
typeOf(summon(Show)`[${isText}, ${kinds.Date}]`).is<Show<[string, Date]>>();

// A derived Iso
const StoredUser = defclass`id: number; tags: readonly string[] = []; place?: { x: number };`;
const LiveUser = defclass`tags: string[] = []; id = 0; place?: { x: number };`;
definst(Iso)`for StoredUser, LiveUser; derived`;
typeOf(summon(Iso)`LiveUser, StoredUser`.to(LiveUser.new())).is<StoredUser>();
const Sack = defclass`<T>; item: T;`;
const Bag = defclass`<T>; item: T;`;
definst(Iso)`for Sack<T>, Bag<T>; derived`;

// via
const Fetch = deftypeclass`lawless; abstract fetch(text: string): Promise<T>;`;
definst(Fetch)`for number; async fetch(text) { return Number(text) }`;
enum Grade {
  Low,
  High,
}
interface Scores {
  ann: number;
}
const RowId = defclass`deriving Fetch via number, Monoid via ${sum}; value: number & { brand?: "row" } = 0;`;
typeOf(summon(Fetch)`RowId`.fetch("1")).is<Promise<RowId>>();
export const Graded = defclass`deriving Show via number; grade: Grade = Grade.Low;`;
export const Mode = defclass`deriving Show via string; mode?: "on" | "off";`;
export const Tags = defclass`deriving Show via string[]; tags: readonly ("a" | "b")[] = [];`;
export const Marks = defclass`deriving Show via Record<string, number>; scores: Scores;`;
export const Wrapped = defclass`<T>; deriving Show via string; item: T;`;
export const Owned = defclass`deriving Fetch via RowId; id: RowId;`;
const asText = {
  to: (value: { size: number }) => String(value.size),
  from: (text: string) => ({ size: text.length }),
};
export const Measured = defclass`deriving Show via ${asText}; size = 0;`;
const asLength = definst(
  Iso,
)`local; for Measured, string; to(a) { return String(a.size) } from(b) { return Measured.new({ size: +b }) }`;
export const Long = defclass`deriving Eq via ${asLength}; size = 0;`;
