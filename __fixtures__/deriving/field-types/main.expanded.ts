import { Level, Money, Person, type Role } from "./people.js";

function spell(type: any, seen: unknown[] = []): string {
  const all = (types: any[]): string[] => types.map((each) => spell(each, [...seen, type]));
  if (type.unfollowed) return `unfollowed(${type.unfollowed})`;
  if (type.kind === "union") return type.name || all(type.args).join(" | ") || "never";
  if (type.kind === "tuple") return `[${all(type.args).join(", ")}]`;
  if (type.kind === "object" && !seen.includes(type) && type.name !== "object") {
    const lines = type.properties.map((each: any) => `${each.name}${each.optional ? "?" : ""}: ${all([each.type])}`);
    return `{ ${[...lines, ...(type.index ? [`[key]: ${all([type.index.type])}`] : [])].join("; ")} }`;
  }
  if (type.kind === "schema" || type.kind === "recursive") return `${type.kind} ${type.name}`;
  return type.args.length > 0 ? `${type.name}<${all(type.args).join(", ")}>` : type.name;
}

const Fields = /*#__PURE__*/ classy$typeClass({
  name: "Fields",
  methods: {
    print: { abstract: true, takes: [], gives: "?" },
  },
  derive: (self) => ({
    product(shape) {
  return { print: () => shape.fields.forEach((field) => console.log(field.name + ":", spell(field.type))) };
},
    sum(shape) {
  return { print: () => shape.cases.forEach((each) => each.instance.print()) };
},
  }),
});

const print = (fields: { print(): void }): void => fields.print();

declare const brand: unique symbol;
type Brand<T, Name> = T & { readonly [brand]: Name };
type Mode = "on" | 'off';
type Data = number | Data[];
type Pair<A, B = A[]> = [first: A, second: B];
interface Place {
  readonly city: string // a comment
  "post-code"?:
    | number
    | Mode
  readonly: boolean
}
interface Place {
  owner: Owner;
}
interface Tree<T> extends Partial<{ label: string }> {
  value: T;
  children: Tree<T>[];
}
interface Handler {
  run(): void;
}
enum Size {
  Small,
  Large = 5,
  "Very large",
}
const enum Side {
  Left = "left",
}
enum Flags {
  Read = 1 << 0,
  Write = 1 << 1,
}
const even = { "~standard": { validate: (value: unknown) => ({ value }) } };
const Owner = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Owner",
  build(fields, tag) {
    const { id = 0 } = fields ?? {};
    return { __struct__: tag, id };
  },
  defaults: { id: 0 },
});

const Sample = classy$derivingDescribed(/*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Sample",
  build(fields, tag) {
    const { inline = classy$missingField(tag, "inline"), counts = classy$missingField(tag, "counts"), mixed = classy$missingField(tag, "mixed"), labelled = classy$missingField(tag, "labelled"), open = classy$missingField(tag, "open"), ended = classy$missingField(tag, "ended"), frozen = classy$missingField(tag, "frozen"), id = classy$missingField(tag, "id"), email = classy$missingField(tag, "email"), both = classy$missingField(tag, "both"), meta = classy$missingField(tag, "meta"), nothing = classy$missingField(tag, "nothing"), mode = null, data = classy$missingField(tag, "data"), place = classy$missingField(tag, "place"), tree = classy$missingField(tag, "tree"), sizes = classy$missingField(tag, "sizes"), imported = classy$missingField(tag, "imported"), handler = classy$missingField(tag, "handler"), keys = classy$missingField(tag, "keys"), checked = classy$missingField(tag, "checked"), anything = classy$missingField(tag, "anything"), asserted = "on", version = 2 } = fields ?? {};
    return { __struct__: tag, inline, counts, mixed, labelled, open, ended, frozen, id, email, both, meta, nothing, mode, data, place, tree, sizes, imported, handler, keys, checked, anything, asserted, version };
  },
  types: { labelled: ["tuple", "number", "number"], meta: "Object", nothing: ["Array", "?"], mode: "?", sizes: ["tuple", "?", ["literal", 5], "?", "?"], imported: ["tuple", "?", "?", "?", "?"], checked: () => ["Array", ["named", "even", even]] },
  defaults: { inline: void 0, counts: void 0, mixed: void 0, labelled: void 0, open: void 0, ended: void 0, frozen: void 0, id: void 0, email: void 0, both: void 0, meta: void 0, nothing: void 0, mode: null, data: void 0, place: void 0, tree: void 0, sizes: void 0, imported: void 0, handler: void 0, keys: void 0, checked: void 0, anything: void 0, asserted: "on", version: 2 },
}), () => ({ fields: { inline: ["object", ["x", "number"], ["y", "Date", "optional"]], counts: ["Record", "string", "number"], mixed: ["and", ["object", ["id", "string"]], ["Record", "string", "string"]], open: ["tuple", "string", ["optional", "number"], ["rest", ["Array", "Date"]]], ended: ["tuple", ["rest", ["alias", 1, ["alias", 0]]], ["rest", ["Array", "string"]], "boolean"], frozen: ["Partial", ["Record", ["alias", 0], "bigint"]], id: ["alias", 2, "string", ["literal", "id"]], email: "string", both: ["and", ["object", ["a", ["alias", 0]]], ["object", ["a", "string"], ["b", "null"]]], meta: "object", nothing: ["Array", "union"], mode: ["union", ["alias", 0], "null"], data: ["alias", 3], place: ["alias", 4], tree: ["alias", 5, "Date"], sizes: ["tuple", ["named", "Size", { Small: 0, Large: 5, "Very large": 5 + 1 }], ["literal", 5], ["named", "Side", { Left: "left" }], ["union", ["import", "Flags", () => Flags], "number"]], imported: ["tuple", ["import", "Person", () => Person], ["import", "Level", () => Level], ["import", "Money", () => Money], ["unfollowed", "Role"]], handler: ["alias", 6], keys: ["union", ["literal", "city"], ["literal", "post-code"], ["literal", "readonly"], ["literal", "owner"]], asserted: ["alias", 0], version: ["literal", 2] }, aliases: [["Mode", ["union", ["literal", "on"], ["literal", 'off']]], ["Pair", ["tuple", "$0", "$1"], "?", ["Array", "$0"]], ["Brand", "$0"], ["Data", ["union", "number", ["Array", ["alias", 3]]]], ["Place", ["extends", ["object", ["city", "string"], ["post-code", ["union", "number", ["alias", 0]], "optional"], ["readonly", "boolean"]], ["object", ["owner", ["named", "Owner", Owner]]]]], ["Tree", ["extends", ["Partial", ["object", ["label", "string"]]], ["object", ["value", "$0"], ["children", ["Array", ["alias", 5, "$0"]]]]]], ["Handler", ["object", ["run", ["unfollowed", "run(): void"]]]]] })), Fields);
print((classy$summoned2.instance ?? classy$summon(classy$summoned2, Fields, Sample)));
console.log(Person.new().name, Level.Low, Money(1));

const Result = classy$derivingDescribed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Result",
  build(fields, tag) {
    return { __struct__: tag };
  },
  parameters: ["T", "E"],
  abstract: [],
  descendants: { Failure: () => Failure, Success: () => Success },
}), Fields);
const Failure = /*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openSubclass(classy$origin, [Result], {
  tag: "Failure",
  build(fields, tag) {
    const { error = classy$missingField(tag, "error") } = fields ?? {};
    return { __struct__: tag, error };
  },
  parameters: ["T"],
  types: { error: "$T" },
}), () => ({ parents: [["union", "$T"]] }));
const Success = /*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openSubclass(classy$origin, [Result], {
  tag: "Success",
  build(fields, tag) {
    const { first = classy$missingField(tag, "first") } = fields ?? {};
    return { __struct__: tag, first };
  },
  parameters: ["E"],
  types: { first: "$E" },
}), () => ({ parents: [[["Array", "$E"], "union"]] }));
const Box = classy$derivingDescribed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Box",
  build(fields, tag) {
    const { item = classy$missingField(tag, "item") } = fields ?? {};
    return { __struct__: tag, item };
  },
  parameters: ["T"],
  types: { item: "$T" },
  descendants: { Dated: () => Dated },
}), Fields);
const Dated = /*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openSubclass(classy$origin, [Box], {
  tag: "Dated",
  build(fields, tag) {
    const { item = classy$missingField(tag, "item") } = fields ?? {};
    return { __struct__: tag, item };
  },
}), () => ({ parents: [[["object", ["on", "Date"]]]] }));
print((classy$summoned3.instance ?? classy$summon(classy$summoned3, Fields, Result)));
print((classy$summoned4.instance ?? classy$summon(classy$summoned4, Fields, Dated)));

{
  type Mode = "inner";
  const Inner = classy$derivingDescribed(/*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Inner",
  build(fields, tag) {
    const { mode = classy$missingField(tag, "mode"), pair = classy$missingField(tag, "pair") } = fields ?? {};
    return { __struct__: tag, mode, pair };
  },
  defaults: { mode: void 0, pair: void 0 },
  variant: (parents) => classy$variantOf(12, parents),
}), () => ({ fields: { mode: ["alias", 0], pair: ["alias", 1, ["alias", 0], ["literal", 1]] }, aliases: [["Mode", ["literal", "inner"]], ["Pair", ["tuple", "$0", "$1"], "?", ["Array", "$0"]]] })), Fields);
  print(classy$summon(classy$summoned5, Fields, Inner));
}
