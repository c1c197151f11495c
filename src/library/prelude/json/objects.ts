import { isRecord } from "../../data/values/kinds.ts";
import type { TypeClassLink } from "../../helpers/typeclasses/format/links.ts";
import type { ObjectShape } from "../../helpers/typeclasses/format/shapes.ts";
import { acceptor } from "../../helpers/types/acceptor.ts";
import { typeName } from "../../helpers/types/type-name.ts";
import type { Type } from "../../helpers/types/type.ts";
import { type Codec, codecOf, decodeWith, linkOf } from "./codec.ts";
import { encodeValues, mapValues } from "./collections.ts";
import { dialect } from "./dialect.ts";
import { expected, path, refuse, unknownKey } from "./error.ts";
import { mark, markOf } from "./mark.ts";
import { checkedByValue } from "./untyped.ts";

/** For an inline object, an interface, or a record whose keys have a type. */
export function objectCodec<T>(typeClass: object, shape: ObjectShape): Codec<T> {
  const link = linkOf(typeClass);
  const { name, type, properties } = shape;
  const needed = properties.filter(({ optional }) => !optional).map((property) => property.name);
  // A class value may fit an interface too, and anything fits `object`.
  const byValue = checkedByValue(link, type, needed);
  if (properties.length === 0 && !type.index) return byValue as Codec<T>;

  const listed = new Map(properties.map((property) => [property.name, property]));
  const isKey = type.index && keyTest(link, type.index.key);

  function codecAt(whole: object, key: string): Codec {
    if (!Object.hasOwn(whole, key)) refuse(`${name} requires this field, but it is missing`);
    const property = listed.get(key);
    if (property) return codecOf(property);
    if (isKey && !isKey(key)) expected(`a key of type ${typeName(type.index.key)}`, key);
    if (!isKey && dialect.refusesUnknownKeys) throw unknownKey(name, [...path]);
    return shape.others as unknown as Codec;
  }

  const isOptional = (key: string): boolean => listed.get(key)?.optional === true;
  return {
    encode(value) {
      if (!isRecord(value) && !isKey) return byValue.encode(value);
      return encodeValues(
        value,
        (item, key) =>
          item === undefined && isOptional(key)
            ? mark("undefined", null)
            : codecAt(value as object, key).encode(item),
        needed,
      );
    },
    decode(data) {
      if ((!isRecord(data) || markOf(data) !== undefined) && !isKey) return byValue.decode(data) as T;
      return mapValues(
        data,
        (item, key) =>
          (item === undefined || markOf(item) === "undefined") && isOptional(key)
            ? undefined
            : decodeWith(codecAt(data as object, key), item),
        needed,
      ) as T;
    },
  };
}

/** Every key is a string by now, so `Record<number, V>` asks whether it spells a number. */
function keyTest(link: TypeClassLink, type: Type): (key: string) => boolean {
  const accepts = acceptor(type);
  return (key) => accepts(key) || (String(Number(key)) === key && accepts(Number(key)));
}
