import { isMap, isRecord, isSet } from "../../data/values/kinds.ts";
import type { TupleShape } from "../../helpers/typeclasses/format/shapes.ts";
import { type Codec, decodeWith, typeServedBy } from "./codec.ts";
import { close, expected, gather, type JsonError, open, path, refuse } from "./error.ts";
import { isReserved } from "./mark.ts";
import { shapes } from "./shapes.ts";
import type { JsonValue } from "./value.ts";

export function encodeArray<T>(items: readonly T[], codec: Codec<T>): JsonValue[] {
  if (!Array.isArray(items)) expected("an array", items);
  return mapItems(items, items, (item: T) => codec.encode(item));
}

export function decodeArray<T>(data: unknown, codec: Codec<T>): T[] {
  if (!Array.isArray(data)) expected("an array", data);
  // A class's codec reads marks itself, and most long arrays hold class values.
  const readsMarks = typeServedBy(codec)?.kind === "class" && shapes.has(codec);
  return mapItems(data, data, readsMarks ? codec.decode : (item) => decodeWith(codec, item));
}

export function encodeSet<T>(items: ReadonlySet<T>, codec: Codec<T>): JsonValue[] {
  if (!isSet(items)) expected("a Set", items);
  return mapItems(items, Array.from(items), (item) => codec.encode(item));
}

export function tupleCodec<T>(shape: TupleShape): Codec<T> {
  const { items, required, rest, last } = shape.type;
  const [least, most] = [required + last.length, rest ? Infinity : items.length];
  const convert = <To>(tuple: unknown, each: (codec: Codec, item: unknown) => To): To[] => {
    checkLength(tuple, least, most);
    return mapItems(tuple, tuple, (item, index) =>
      each(shape.instanceAt(index, tuple.length) as unknown as Codec, item),
    );
  };
  return {
    encode: (tuple) => convert(tuple, (codec, item) => codec.encode(item)),
    decode: (data) => convert(data, decodeWith) as T,
  };
}

/** A list of pairs, since the keys need not be strings. */
export function encodeMap<K, V>(map: ReadonlyMap<K, V>, keys: Codec<K>, values: Codec<V>): JsonValue[] {
  if (!isMap(map)) expected("a Map", map);
  return mapItems(map, Array.from(map), ([key, value]) => [keys.encode(key), values.encode(value)]);
}

export function decodeMap<K, V>(data: unknown, keys: Codec<K>, values: Codec<V>): Map<K, V> {
  if (!Array.isArray(data)) expected("an array of [key, value] pairs", data);
  const pairs = mapItems(data, data, (pair): [K, V] => {
    checkLength(pair, 2, 2);
    return [decodeWith(keys, pair[0]), decodeWith(values, pair[1])];
  });
  return new Map(pairs);
}

export function encodeRecord<T>(record: Readonly<Record<string, T>>, codec: Codec<T>): JsonValue {
  return encodeValues(record, (value) => codec.encode(value as T));
}

/** `decode` passes over `__proto__`, so what is under that key would be lost. */
export function encodeValues(
  record: unknown,
  encode: (value: unknown, key: string) => JsonValue,
  needed?: string[],
): JsonValue {
  if (isRecord(record) && Object.hasOwn(record, "__proto__")) refuse("the key __proto__ cannot be encoded");
  return mapValues(record, encode, needed);
}

export function decodeRecord<T>(data: unknown, codec: Codec<T>): Record<string, T> {
  return mapValues(data, (value) => decodeWith(codec, value));
}

function checkLength(items: unknown, least: number, most: number): asserts items is unknown[] {
  if (Array.isArray(items) && items.length >= least && items.length <= most) return;
  const range = most === least ? "" : most === Infinity ? " or more" : ` to ${most}`;
  expected(`an array of length ${least}${range}`, items);
}

function mapItems<From, To>(
  whole: object,
  items: readonly From[],
  convert: (item: From, index: number) => To,
): To[] {
  const converted = new Array<To>(items.length);
  let faults: JsonError | undefined;
  const level = open(whole);
  try {
    for (let index = 0; index < items.length; index++) {
      path[level] = index;
      try {
        converted[index] = convert(items[index] as From, index);
      } catch (error) {
        faults = gather(faults, error);
      }
    }
  } finally {
    close();
  }
  if (faults) throw faults;
  return converted;
}

/** `convert` also gets each of the keys in `needed` that the record lacks. */
export function mapValues<To>(
  record: unknown,
  convert: (value: unknown, key: string) => To,
  needed?: string[],
): Record<string, To> {
  if (!isRecord(record)) expected("an object with no tag", record);
  const keys = Object.keys(record);
  for (const key of needed ?? []) if (!Object.hasOwn(record, key)) keys.push(key);
  const converted: Record<string, To> = {};
  let faults: JsonError | undefined;
  const level = open(record);
  try {
    for (const key of keys) {
      if (key === "__proto__") continue;
      path[level] = key;
      try {
        if (isReserved(key)) refuse("this key is reserved");
        converted[key] = convert(record[key], key);
      } catch (error) {
        faults = gather(faults, error);
      }
    }
  } finally {
    close();
  }
  if (faults) throw faults;
  return converted;
}
