// What can be wrong with the arguments of `wire`.
import { classType } from "../../helpers/types/simple-types.ts";
import { abort } from "../json/borders.ts";
import { linksOf } from "../json/families.ts";
import { PLAIN } from "../json/plain.ts";
import { type Fields, isPlainObject } from "../values/kinds.ts";
import { checkTagKey } from "./options.ts";
import type { ClassWire } from "./wire.ts";

type Test = (value: unknown) => boolean;

const isString: Test = (value) => typeof value === "string";
const isFunction: Test = (value) => typeof value === "function";

function each(test: Test): Test {
  return (table) =>
    isPlainObject(table) && Object.values(table).every((item) => item === undefined || test(item));
}

const OPTIONS: Record<string, [description: string, test: Test]> = {
  tagKey: ["a string", isString],
  tag: [
    "a string, a number or a boolean",
    (tag) => isString(tag) || typeof tag === "boolean" || Number.isFinite(tag),
  ],
  names: ["an object of strings", (names) => each(isString)(names)],
  fields: [
    "an object of { decode, encode }",
    (fields) =>
      each((item) => [(item as Fields)?.decode, (item as Fields)?.encode].every(isFunction))(fields),
  ],
  omit: ["a list of fields", (omit) => Array.isArray(omit) && omit.every(isString)],
  rest: ["the name of a field", isString],
  extra: ["an object of functions", (extra) => each(isFunction)(extra)],
  exact: ["a boolean", (exact) => typeof exact === "boolean"],
};

export function checkWire({ owner, options }: ClassWire): void {
  if (!owner?.__classy__?.defaults || !isPlainObject(options as unknown))
    abort('wire takes a class and its options, as in wire(Order, { tag: "order" })');
  const { tag, defaults, abstract } = owner.__classy__;
  const refuse = (problem: string): never => abort(`wire(${tag}): ${problem}`);
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(OPTIONS, name))
      refuse(`there is no option ${name}. There are ${Object.keys(OPTIONS).join(", ")}`);
    if (value !== undefined && !OPTIONS[name]![1](value)) refuse(`${name} must be ${OPTIONS[name]![0]}`);
  }
  const { tagKey, names = {}, fields = {}, omit = [], rest, extra = {} } = options;
  if (tagKey !== undefined) checkTagKey(`wire(${tag})`, tagKey);
  if (abstract && options.tag !== undefined)
    refuse("an abstract class has no values, so give the tag to a subclass");
  const named = [...Object.keys(names), ...Object.keys(fields), ...omit];
  for (const name of named.concat(rest ?? [])) {
    if (!Object.hasOwn(defaults, name))
      refuse(`there is no field ${name}. There are ${Object.keys(defaults).join(", ") || "none"}`);
  }
  if (named.includes(rest!)) refuse(`${rest} holds the rest, so it cannot be in names, fields or omit`);
  for (const key of ["__proto__", "classyType", PLAIN.tagKey, PLAIN.markKey]) {
    if (Object.hasOwn(extra, key)) refuse(`the extra key ${key} is reserved`);
  }
}

export function checkWires(wires: readonly ClassWire[]): void {
  const byName = new Map<string, ClassWire>();
  for (const each of wires) {
    const { tag } = each.owner.__classy__;
    if (byName.has(tag)) abort(`codec: classes has two wires for ${tag}. Merge them`);
    byName.set(tag, each);
  }
  for (const { owner, options } of wires.filter((each) => each.options.tag !== undefined)) {
    const own = owner.__classy__.tag;
    const rival = linksOf(classType(owner))
      .flatMap(({ family }) => Object.keys(family))
      .find((name) => name !== own && (byName.get(name)?.options.tag ?? name) === options.tag);
    if (rival)
      abort(`codec: ${own} and ${rival} both have the tag ${JSON.stringify(options.tag)}. Give one another`);
  }
}
