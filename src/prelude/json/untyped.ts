import type { Instance, TypeClassLink } from "../../helpers/typeclasses/format.ts";
import { substitute } from "../../helpers/typeclasses/read-type.ts";
import { resolveTypes } from "../../helpers/typeclasses/summon.ts";
import { isMap, isPlainObject, isRecord, isSet, tagOf } from "../values/kinds.ts";
import { type Codec, readingMarks, unmark } from "./codec.ts";
import { decodeArray, decodeRecord, encodeArray, encodeMap, encodeRecord, encodeSet } from "./collections.ts";
import { expected, refuse } from "./error.ts";
import { isMarked, mark } from "./mark.ts";

/** For data with no annotation. JSON stays as it is, class values have their tags, and all else is marked. */
export function untypedCodec<T>(typeClass: object): Codec<T> {
  const link = (typeClass as { __classy__: TypeClassLink }).__classy__;
  const codec: Codec = {
    encode(value) {
      if (isJsonScalar(value)) return value;
      if (Array.isArray(value)) return encodeArray(value, codec);
      if (isRecord(value)) return encodeRecord(value, codec);
      if (isSet(value)) return mark("Set", encodeSet(value, codec));
      if (isMap(value)) return mark("Map", encodeMap(value, codec, codec));
      const found = link.find(value, { stack: [] });
      if (!found.instance) return refuse(found.reason());
      const data = codecOf(found.instance).encode(value);
      const tag = tagOf(value);
      return tag !== undefined && tagOf(data) === tag
        ? data
        : mark(found.instance.__classy__!.types[0]!.name, data);
    },
    decode(data) {
      if (isJsonScalar(data)) return data;
      if (Array.isArray(data)) return decodeArray(data, codec);
      if (!isPlainObject(data)) return expected("JSON data", data);
      if (isMarked(data))
        return codecOf(instanceNamed(link, data.__type__) ?? unknown(data)).decode(unmark(data));
      if (tagOf(data) === undefined) return decodeRecord(data, codec);
      return codecOf(link.find(data, { stack: [] }).instance ?? unknown(data)).decode(data);
    },
  };
  return readingMarks(codec);
}

function isJsonScalar(value: unknown): value is string | number | boolean | null {
  return typeof value === "string" || typeof value === "boolean" || value === null || Number.isFinite(value);
}

function codecOf(instance: Instance): Codec {
  return instance as unknown as Codec;
}

function instanceNamed(link: TypeClassLink, name: string): Instance | undefined {
  const type = link.candidates.find(({ types }) => name !== "" && types[0]!.name === name)?.types[0];
  return type && resolveTypes(link, [substitute(type, new Map())]).instance;
}

function unknown(data: unknown): never {
  return expected("a type that has a Json instance", data, ". If there is one, import its module");
}
