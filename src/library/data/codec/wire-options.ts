// The arguments of `wire`, and what can be wrong with them.
import { classType } from "../../helpers/types/simple-types.ts";
import type { ClassyClass } from "../../helpers/values/class-format.ts";
import { abort } from "../json/borders.ts";
import { linksOf } from "../json/families.ts";
import { PLAIN } from "../json/plain.ts";
import type { JsonSchema } from "../json/standard.ts";
import type { JsonValue } from "../json/value.ts";
import { type Fields, isPlainObject } from "../values/kinds.ts";
import type { Wire } from "./format.ts";
import { checkTagKey } from "./options.ts";

type FieldOf<Value> = Exclude<keyof Value & string, "__struct__">;

export interface FieldConversion<T> {
  decode(data: unknown): T;
  encode(value: T): JsonValue;
  /** Of the data. Only the codec's own JSON Schemas need it. */
  jsonSchema?: JsonSchema | undefined;
}

export interface WireOptions<Value = Fields> {
  /** The key that holds the tag in this family's data. */
  tagKey?: string | undefined;
  /** What stands for this class there. */
  tag?: string | number | boolean | undefined;
  /** The keys of single fields. */
  names?: { [Field in FieldOf<Value>]?: string } | undefined;
  /** How single fields are read and written. Where a field may be `null`, that passes as it is. */
  fields?: { [Field in FieldOf<Value>]?: FieldConversion<NonNullable<Value[Field]>> } | undefined;
  /** Fields that are neither written nor read. */
  omit?: readonly FieldOf<Value>[] | undefined;
  /** A `Record` field that holds the keys that are no field. */
  rest?: FieldOf<Value> | undefined;
  /** Keys that are computed on `encode`, and ignored on `decode`. */
  extra?: Record<string, (value: Value) => JsonValue | undefined> | undefined;
  /** A subclass's value is written as this class, and a subclass's tag is refused. */
  exact?: boolean | undefined;
}

export interface ClassWire extends Wire {
  readonly owner: ClassyClass;
  readonly options: WireOptions;
}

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
