import { derives as classy$derives, described as classy$described, indexedType as classy$indexedType, keyType as classy$keyType, missingField as classy$missingField, nonNullableType as classy$nonNullableType, omittedType as classy$omittedType, openClass as classy$openClass, pickedType as classy$pickedType, summon as classy$summon, templateType as classy$templateType, withFields as classy$withFields, withForms as classy$withForms } from "classy.macro/helpers/1";
import { codec, Json, Show$byType as Show } from "classy.macro/prelude";
import { lookup } from "classy.macro/reflect";

interface Book {
  title: string;
  printed: Date;
  shelf?: number | null;
  lend(to: string): void;
}
interface Loan extends Pick<Book, "title"> {
  days: number;
}
const BINDINGS = ["cloth", "paper"] as const;
const ALL_BINDINGS = [...BINDINGS, "leather"] as const satisfies readonly string[];
const FINES = { late: 2, lost: { cheap: 10, rare: 500 } } as const;
enum Floor {
  Ground = "g",
  First = "f",
}
type Prefixed<Start extends string> = `${Start}_${number}`;
type Spot = `${Floor}-${1 | 2}`;
declare namespace Catalogue {
  type Code = string;
  namespace Old {
    interface Card {
      code: Code;
      typed: Date;
    }
  }
}
interface Schemas {
  branch: { name: string; parent?: Schemas["branch"] };
}

const Copy = classy$derives(/*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Copy",
  build(fields, tag) {
    const { id = classy$missingField(tag, "id"), bought = null, loans = 0, replaces = null } = fields ?? {};
    return { __struct__: tag, id, bought, loans, replaces };
  },
  types: { id: "string", bought: ["union", "Date", "null"], replaces: "?" },
  defaults: { bought: null, loans: 0, replaces: null },
}), () => ({ fields: { replaces: ["union", ["Partial", ["named", "Copy", Copy], classy$withFields], "null"] } })), Json);

const Entry = classy$derives(/*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Entry",
  build(fields, tag) {
    const { book = null, loan = null, placed = null, shelves = null, sortBy = null, binding = null, fine = null, floor = null, ticket = null, spot = null, card = null, branch = null, changes = null, label = null, column = null, since = null } = fields ?? {};
    return { __struct__: tag, book, loan, placed, shelves, sortBy, binding, fine, floor, ticket, spot, card, branch, changes, label, column, since };
  },
  types: { book: "?", loan: "?", placed: "?", shelves: ["union", ["Array", "?"], "null"], sortBy: "?", binding: "?", fine: "?", floor: "?", ticket: "?", spot: "?", card: "?", branch: "?", changes: "?", label: "?", column: "?", since: "?" },
  defaults: { book: null, loan: null, placed: null, shelves: null, sortBy: null, binding: null, fine: null, floor: null, ticket: null, spot: null, card: null, branch: null, changes: null, label: null, column: null, since: null },
}), () => ({ fields: { book: ["union", ["alias", 0], "null"], loan: ["union", ["alias", 1], "null"], placed: ["union", ["alias", 2], "null"], shelves: ["union", ["Array", "number"], "null"], sortBy: ["union", ["literal", "title"], ["literal", "days"], "null"], binding: ["union", ["literal", "cloth"], ["literal", "paper"], ["literal", "leather"], "null"], fine: ["union", ["literal", 10], ["literal", 500], "null"], floor: ["union", ["literal", "Ground"], ["literal", "First"], "null"], ticket: ["union", ["alias", 3, ["literal", "t"]], "null"], spot: ["union", ["alias", 4], "null"], card: ["union", ["alias", 5], "null"], branch: ["union", ["alias", 6], "null"], changes: ["union", ["Partial", ["named", "Copy", Copy], classy$withFields], "null"], label: ["union", ["unfollowed", "Pick\u003c…, \"id\" | \"loans\">", classy$pickedType, ["named", "Copy", Copy], ["union", ["literal", "id"], ["literal", "loans"]]], "null"], column: ["union", ["unfollowed", "keyof Copy", classy$keyType, ["named", "Copy", Copy]], "null"], since: ["union", ["unfollowed", "NonNullable\u003cCopy[\"bought\"]>", classy$nonNullableType, ["unfollowed", "Copy[\"bought\"]", classy$indexedType, ["named", "Copy", Copy], ["literal", "bought"]]], "null"] }, aliases: [["Omit\u003cBook, \"lend\" | \"shelf\">", ["object", ["title", "string"], ["printed", "Date"]]], ["Loan", ["extends", ["alias", 7], ["object", ["days", "number"]]]], ["Required\u003cPick\u003cBook, \"shelf\">>", ["object", ["shelf", ["union", "number", "null"]]]], ["Prefixed", ["unfollowed", "`${Start}_${number}`", classy$templateType, "$0", ["literal", "_"], "number"]], ["Spot", ["union", ["literal", "g-1"], ["literal", "g-2"], ["literal", "f-1"], ["literal", "f-2"]]], ["Card", ["object", ["code", ["alias", 8]], ["typed", "Date"]]], ["Schemas[\"branch\"]", ["object", ["name", "string"], ["parent", ["alias", 6], "optional"]]], ["Pick\u003cBook, \"title\">", ["object", ["title", "string"]]], ["Code", "string"]] })), Json);

const entries = codec((classy$summoned2.instance ?? classy$summon(classy$summoned2, Json, Entry)), { unknownKeys: "refuse" });
const day = "2031-02-03T00:00:00.000Z";

/** For each field, one value that it takes, and then some that it must refuse. */
const samples = {
  book: [{ title: "Emma", printed: day }, { title: "Emma" }, { title: "Emma", printed: day, shelf: 1 }],
  loan: [{ title: "Emma", days: 7 }, { days: 7 }],
  placed: [{ shelf: null }, {}],
  shelves: [[1, 2], [null]],
  sortBy: ["days", "printed"],
  binding: ["leather", "vellum"],
  fine: [500, 2],
  floor: ["First", "f"],
  ticket: ["t_12", "t_", "t_x", "u_1", 5],
  spot: ["g-2", "g-3"],
  card: [{ code: "823", typed: day }, { code: 823, typed: day }],
  branch: [{ name: "a", parent: { name: "b", parent: { name: "c" } } }, { name: "a", parent: { name: "b", parent: {} } }],
  changes: [{ bought: day, replaces: { id: "c0" } }, { loans: "two" }, { replaces: { replaces: { id: 0 } } }],
  label: [{ id: "c1", loans: 3 }, { id: "c1" }],
  column: ["loans", "title"],
  since: [day, 5],
};
for (const [name, [good, ...bad]] of Object.entries(samples)) {
  const value = entries.decode({ [name]: good })[name as keyof typeof samples];
  const taken = bad.filter((data) => "value" in entries["~standard"].validate({ [name]: data }));
  console.log(name, Show.show(value), taken.length === 0 ? "" : "takes too much");
}

const patches = codec((classy$summoned3.instance ?? classy$summon(classy$summoned3, classy$withForms(Json, classy$summoned3), Copy)), { unknownKeys: "refuse" });
console.log(Show.show(patches.decode({ bought: null })), "issues" in patches["~standard"].validate({ id: "c1" }));
console.log(Show.show(lookup(Json, 'Pick<Copy, "bought"> & { seen: [Date, ...number[]] }')?.decode({ bought: day, seen: [day, 1] })));

type Shelves = Book["shelf"][];
console.log(Show.__classy__.summon(classy$summoned4).show([1, null]), Show.__classy__.summon(classy$summoned5).show({ title: "Emma", days: 7 }));
