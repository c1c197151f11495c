import { isMap, isRecord, isSet } from "../values/kinds.ts";
import { type Codec, decodeWith, type JsonValue } from "./codec.ts";
import { close, expected, located, open, path, refuse } from "./error.ts";

export function encodeArray<T>(items: readonly T[], codec: Codec<T>): JsonValue[] {
  if (!Array.isArray(items)) expected("an array", items);
  return mapItems(items, items, (item: T) => codec.encode(item));
}

export function decodeArray<T>(data: unknown, codec: Codec<T>): T[] {
  if (!Array.isArray(data)) expected("an array", data);
  return mapItems(data, data, (item) => decodeWith(codec, item));
}

export function encodeSet<T>(items: ReadonlySet<T>, codec: Codec<T>): JsonValue[] {
  if (!isSet(items)) expected("a Set", items);
  return mapItems(items, Array.from(items), (item) => codec.encode(item));
}

export function encodeTuple(items: readonly unknown[], codecs: readonly Codec[]): JsonValue[] {
  checkLength(items, codecs.length);
  return mapItems(items, items, (item, index) => codecs[index]!.encode(item));
}

export function decodeTuple<Tuple>(data: unknown, codecs: readonly Codec[]): Tuple {
  checkLength(data, codecs.length);
  return mapItems(data, data, (item, index) => decodeWith(codecs[index]!, item)) as Tuple;
}

/** A list of pairs, since the keys need not be strings. */
export function encodeMap<K, V>(map: ReadonlyMap<K, V>, keys: Codec<K>, values: Codec<V>): JsonValue[] {
  if (!isMap(map)) expected("a Map", map);
  return mapItems(map, Array.from(map), ([key, value]) => [keys.encode(key), values.encode(value)]);
}

export function decodeMap<K, V>(data: unknown, keys: Codec<K>, values: Codec<V>): Map<K, V> {
  if (!Array.isArray(data)) expected("an array of [key, value] pairs", data);
  const pairs = mapItems(data, data, (pair): [K, V] => {
    checkLength(pair, 2);
    return [decodeWith(keys, pair[0]), decodeWith(values, pair[1])];
  });
  return new Map(pairs);
}

export function encodeRecord<T>(record: Readonly<Record<string, T>>, codec: Codec<T>): JsonValue {
  return mapValues(record, (value) => codec.encode(value as T));
}

export function decodeRecord<T>(data: unknown, codec: Codec<T>): Record<string, T> {
  return mapValues(data, (value) => decodeWith(codec, value));
}

function checkLength(items: unknown, length: number): asserts items is unknown[] {
  if (!Array.isArray(items) || items.length !== length) expected(`an array of length ${length}`, items);
}

function mapItems<From, To>(
  whole: object,
  items: readonly From[],
  convert: (item: From, index: number) => To,
): To[] {
  const level = open(whole);
  try {
    const converted: To[] = [];
    for (let index = 0; index < items.length; index++) {
      path[level] = index;
      converted.push(convert(items[index] as From, index));
    }
    return converted;
  } catch (error) {
    throw located(error);
  } finally {
    close();
  }
}

function mapValues<To>(record: unknown, convert: (value: unknown) => To): Record<string, To> {
  if (!isRecord(record)) expected("an object with no tag", record);
  const level = open(record);
  try {
    const converted: Record<string, To> = {};
    for (const key of Object.keys(record)) {
      if (key === "__proto__") continue;
      path[level] = key;
      // Once converted, a value under one of these keys could pass the record off as something else.
      if (key === "__struct__" || key === "__type__") refuse("this key is reserved");
      converted[key] = convert(record[key]);
    }
    return converted;
  } catch (error) {
    throw located(error);
  } finally {
    close();
  }
}
