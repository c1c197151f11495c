import { isDate, isMap, isPlainObject, isRecord, isSet, tagOf } from "../../data/values/kinds.ts";
import type { TypeClassLink } from "../../helpers/typeclasses/format/links.ts";
import { indexOf } from "../../helpers/typeclasses/instances/candidate-index.ts";
import { resolveTypes } from "../../helpers/typeclasses/resolving/summon.ts";
import { acceptor } from "../../helpers/types/acceptor.ts";
import { substitute } from "../../helpers/types/read-type.ts";
import { typeName } from "../../helpers/types/type-name.ts";
import type { Type } from "../../helpers/types/type.ts";
import { type Codec, codecOf, linkOf, typeServedBy, unmark } from "./codec.ts";
import { decodeArray, decodeRecord, encodeArray, encodeMap, encodeRecord, encodeSet } from "./collections.ts";
import { expected, refuse } from "./error.ts";
import { mark, markOf } from "./mark.ts";
import { decodeDate } from "./scalars.ts";

/**
 * For data with no annotation. JSON stays as it is, class values have their `__struct__`, and all else is marked.
 * Under another tag key they are marked too, since any object may have a key such as `type`.
 */
export function untypedCodec<T>(typeClass: object): Codec<T> {
  const link = linkOf(typeClass);
  const codec: Codec = {
    encode(value) {
      if (isJsonScalar(value)) return value;
      if (Array.isArray(value)) return encodeArray(value, codec);
      if (isRecord(value)) return encodeRecord(value, codec);
      if (isSet(value)) return mark("Set", encodeSet(value, codec));
      if (isMap(value)) return mark("Map", encodeMap(value, codec, codec));
      const found = link.find(value, { stack: [] });
      if (!found.instance) return refuse(found.reason());
      const data = codecOf(found).encode(value);
      const tag = tagOf(value);
      if (tag !== undefined && tagOf(data) === tag) return data;
      const { name, lineage } = typeServedBy(found.instance)!;
      if (typeNamed(link, name)?.lineage[0] !== lineage[0] && name !== "") {
        refuse(`two types with a Json instance are named ${name}. Annotate the field, or rename one`);
      }
      return mark(name, data);
    },
    decode(data) {
      if (isJsonScalar(data)) return data;
      if (Array.isArray(data)) return decodeArray(data, codec);
      if (!isPlainObject(data)) return isDate(data) ? decodeDate(data) : expected("JSON data", data);
      const name = markOf(data);
      if (name === undefined && tagOf(data) === undefined) return decodeRecord(data, codec);
      const type = name ? typeNamed(link, name) : undefined;
      const found =
        type && type.kind !== "class"
          ? resolveTypes(link, [substitute(type, new Map())])
          : link.find({ __struct__: name ?? tagOf(data) }, { stack: [] });
      if (!found.instance)
        expected("a type that has a Json instance", data, ". If there is one, import its module");
      return codecOf(found).decode(name === undefined ? data : unmark(data));
    },
  };
  return codec as Codec<T>;
}

/** For a type that has no instance of its own, though its values may. */
export function checkedByValue(link: TypeClassLink, type: Type, needed: string[] = []): Codec {
  const untyped = link.byValue() as unknown as Codec;
  const accepts = acceptor(type, true);
  const checked = (value: unknown): unknown =>
    accepts(value) && needed.every((key) => key in (value as object))
      ? value
      : expected(typeName(type), value);
  return {
    encode: (value) => untyped.encode(checked(value)),
    decode: (data) => checked(untyped.decode(data)),
  };
}

function isJsonScalar(value: unknown): value is string | number | boolean | null {
  return typeof value === "string" || typeof value === "boolean" || value === null || Number.isFinite(value);
}

/** The type that a mark with this name is read as. The index knows all but native classes and predicates by name. */
function typeNamed(link: TypeClassLink, name: string): Type | undefined {
  const { byKey, ancestors } = indexOf(link);
  const isNamed = ({ types }: { types: Type[] }): boolean => types[0]!.name === name;
  const indexed = Array.from(byKey.get(name) ?? []).find(isNamed);
  if (!indexed && ancestors.has(name)) return link.typeOf({ __struct__: name });
  return (indexed ?? link.candidates.find(isNamed))?.types[0];
}
