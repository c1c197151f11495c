import { isPlainObject, tagOf } from "../../data/values/kinds.ts";
import type { Link } from "../../helpers/classes/link-format.ts";
import type { SumShape } from "../../helpers/typeclasses/format/shapes.ts";
import type { Type } from "../../helpers/types/type.ts";
import type { ClassyClass } from "../../helpers/values/class-format.ts";
import { ancestorsOf } from "../../helpers/values/families.ts";
import { type Codec, codecOf, unmark } from "./codec.ts";
import { dialect, tagIn } from "./dialect.ts";
import { expected, located } from "./error.ts";
import { mark, markOf } from "./mark.ts";
import type { JsonValue } from "./value.ts";

export function familyCodec<T>(family: SumShape): Codec<T> {
  return {
    encode: (value) => encodeRelative(family, value),
    decode: (data) => decodeRelative(family, data) as T,
  };
}

/** A subclass with an instance of its own may leave the tag out, and then needs a mark. */
export function encodeRelative(family: SumShape, value: unknown): JsonValue {
  const found = family.find(value) ?? outside(family, value, tagOf(value));
  const data = codecOf(found).encode(value);
  return tagIn(data) === found.name || fallbackFor(family.type, data) ? data : mark(found.name, data);
}

export function decodeRelative(family: SumShape, data: unknown): unknown {
  const label = markOf(data);
  const found = family.find({ __struct__: label ?? tagIn(data) });
  if (found) return codecOf(found).decode(label === undefined ? data : unmark(data));
  const fallback = fallbackFor(family.type, data);
  if (fallback) {
    let value: unknown;
    try {
      value = fallback(data);
    } catch (error) {
      throw located(error);
    }
    if (family.find(value)) return value;
    return expected(`the @fallback to give a value of class ${family.name}`, value);
  }
  return outside(family, data, tagIn(data));
}

/** The links of a class and its ancestors, nearest first. */
export function linksOf(type: Type): Link[] {
  return ancestorsOf(type.value as ClassyClass).map((each) => each.__classy__ as unknown as Link);
}

/** The `@fallback` that takes this data. A tag from elsewhere in its family is wrong here, not new. */
export function fallbackFor(type: Type, data: unknown): Link["fallback"] {
  const tag = tagIn(data);
  if (typeof tag !== "string" || !isPlainObject(data)) return undefined;
  const links = linksOf(type);
  return links.some(({ family }) => tag in family)
    ? undefined
    : links.find(({ fallback }) => fallback)?.fallback;
}

function outside({ cases }: SumShape, value: unknown, tag: unknown): never {
  const names = cases.map(({ name }) => name);
  const listed = names.length > 12 ? [...names.slice(0, 12), "…"] : names;
  const advice = typeof tag === "string" ? ". If that is a subclass, import its module" : "";
  return expected(`the ${dialect.tagKey} tag ${listed.join(" or ") || "of a subclass"}`, value, advice);
}
