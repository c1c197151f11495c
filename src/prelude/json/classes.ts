import type { ProductShape, SumShape } from "../../helpers/typeclasses/format.ts";
import { type Fields, isPlainObject, tagOf } from "../values/kinds.ts";
import { type Codec, decodeWith, type JsonValue, readingMarks, unmark } from "./codec.ts";
import { close, expected, located, open, path, refuse } from "./error.ts";
import { fieldCodec } from "./fields.ts";
import { isMarked, mark } from "./mark.ts";

export function productCodec<T>(typeClass: object, shape: ProductShape): Codec<T> {
  const { name: tag, fields, struct } = shape;
  let resolved: Codec[] | undefined;
  const fieldCodecs = (): Codec[] => (resolved ??= fields.map((field) => fieldCodec(typeClass, field)));
  shape.handlesSubclasses = true;

  function encode(value: unknown): JsonValue {
    if (tagOf(value) !== tag) return encodeRelative(shape.subclasses, value);
    const codecs = fieldCodecs();
    const level = open(value);
    try {
      const data: Record<string, JsonValue> = { __struct__: tag };
      for (let index = 0; index < fields.length; index++) {
        const { name } = fields[index]!;
        path[level] = name;
        data[name] = codecs[index]!.encode((value as Fields)[name]);
      }
      return data;
    } catch (error) {
      throw located(error);
    } finally {
      close();
    }
  }

  function decode(data: unknown): unknown {
    if (!isPlainObject(data)) expected(`an object of class ${tag}`, data);
    // Data that another program wrote has no tag, and is taken to be of this very class.
    const isOwn = data.__struct__ === tag || (data.__struct__ === undefined && !isMarked(data));
    if (!isOwn) return decodeRelative(shape.subclasses, data);
    const codecs = fieldCodecs();
    const given: Record<string, unknown> = {};
    const level = open(data);
    try {
      for (let index = 0; index < fields.length; index++) {
        const { name, required } = fields[index]!;
        path[level] = name;
        const item = Object.hasOwn(data, name) ? data[name] : undefined;
        if (item === undefined && required) refuse(`${tag} requires this field, but it is missing`);
        given[name] = item === undefined ? item : decodeWith(codecs[index]!, item);
      }
    } catch (error) {
      throw located(error);
    } finally {
      close();
    }
    return struct(given);
  }

  return readingMarks({ encode, decode });
}

export function familyCodec<T>(family: SumShape): Codec<T> {
  return readingMarks({
    encode: (value) => encodeRelative(family, value),
    decode: (data) => decodeRelative(family, data),
  });
}

/** A subclass with an instance of its own may leave the tag out, and then needs a mark. */
function encodeRelative(family: SumShape, value: unknown): JsonValue {
  const found = family.find(value) ?? outside(family, value);
  const data = (found.instance as unknown as Codec).encode(value);
  return tagOf(data) === found.name ? data : mark(found.name, data);
}

function decodeRelative(family: SumShape, data: unknown): unknown {
  const found = family.find(isMarked(data) ? { __struct__: data.__type__ } : data) ?? outside(family, data);
  return (found.instance as unknown as Codec).decode(isMarked(data) ? unmark(data) : data);
}

function outside({ cases }: SumShape, value: unknown): never {
  const names = cases.map(({ name }) => name);
  const listed = names.length > 12 ? [...names.slice(0, 12), "…"] : names;
  const advice = tagOf(value) === undefined ? "" : ". If that is a subclass, import its module";
  return expected(`the __struct__ tag ${listed.join(" or ") || "of a subclass"}`, value, advice);
}
