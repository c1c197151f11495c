import { definst, deftypeclass } from "classy.macro";
import { alike } from "../data/eq/alike.ts";
import { productCodec } from "./json/classes.ts";
import {
  decodeArray,
  decodeMap,
  decodeRecord,
  encodeArray,
  encodeMap,
  encodeRecord,
  encodeSet,
  tupleCodec,
} from "./json/collections.ts";
import { expected } from "./json/error.ts";
import { resolveExactly } from "./json/exact.ts";
import { familyCodec } from "./json/families.ts";
import { objectCodec } from "./json/objects.ts";
import { decodeBigInt, decodeDate, decodeNumber, encodeDate, encodeNumber } from "./json/scalars.ts";
import { schemaCodec } from "./json/schemas.ts";
import { madeFrom } from "./json/shapes.ts";
import { enumerationCodec, unionCodec } from "./json/unions.ts";
import { untypedCodec } from "./json/untyped.ts";
import type { JsonValue } from "./json/value.ts";

/** Values that can be turned into data for `JSON.stringify`, and read back from data that nobody vouches for. */
export const Json = deftypeclass`
  abstract encode(value: T): JsonValue;
  /** Takes what JSON.parse gives. Throws a JsonError that names the path of what is wrong. */
  abstract decode(data: unknown): T;

  @law roundTrip(value: T) {
    return alike(value, this.decode(JSON.parse(JSON.stringify(this.encode(value)))));
  }

  @derive product(shape) {
    return madeFrom(this, shape, productCodec<T>(Json, shape));
  }
  @derive sum(shape) {
    return madeFrom(
      this,
      shape,
      shape.type.kind === "class" ? familyCodec<T>(shape) : unionCodec<T>(Json, shape),
    );
  }
  @derive union(shape) {
    return madeFrom(this, shape, unionCodec<T>(Json, shape));
  }
  @derive enumeration(shape) {
    return madeFrom(this, shape, enumerationCodec<T>(shape));
  }
  @derive object(shape) {
    return madeFrom(this, shape, objectCodec<T>(Json, shape));
  }
  @derive tuple(shape) {
    return madeFrom(this, shape, tupleCodec<T>(shape));
  }
  @derive schema(shape) {
    return madeFrom(this, shape, schemaCodec<T>(Json, shape.type));
  }
  @derive dynamic() {
    return untypedCodec<T>(Json);
  }
`;

// Encoding checks too: data that could not be read back is better refused while the value is still in hand.

definst(Json)`
  for string;
  encode(text) {
    return this.decode(text);
  }
  decode(data) {
    return typeof data === "string" ? data : expected("a string", data);
  }
`;

definst(Json)`
  for number;
  encode(number) {
    return encodeNumber(number);
  }
  decode(data) {
    return decodeNumber(data);
  }
`;

definst(Json)`
  for boolean;
  encode(flag) {
    return this.decode(flag);
  }
  decode(data) {
    return typeof data === "boolean" ? data : expected("a boolean", data);
  }
`;

definst(Json)`
  for bigint;
  encode(integer) {
    return typeof integer === "bigint" ? String(integer) : expected("a bigint", integer);
  }
  decode(data) {
    return decodeBigInt(data);
  }
`;

definst(Json)`
  for null;
  encode(nothing) {
    return this.decode(nothing);
  }
  decode(data) {
    return data === null ? null : expected("null", data);
  }
`;

definst(Json)`
  for undefined;
  encode(nothing) {
    return nothing === undefined ? null : expected("undefined", nothing);
  }
  decode(data) {
    return data === null ? undefined : expected("null", data);
  }
`;

definst(Json)`
  for Date;
  encode(date) {
    return encodeDate(date);
  }
  decode(data) {
    return decodeDate(data);
  }
`;

definst(Json)`
  for Array<T>;
  where T: Json;
  encode(items) {
    return encodeArray(items, T);
  }
  decode(data) {
    return decodeArray(data, T);
  }
`;

definst(Json)`
  for Set<T>;
  where T: Json;
  encode(items) {
    return encodeSet(items, T);
  }
  decode(data) {
    return new Set(decodeArray(data, T));
  }
`;

definst(Json)`
  for Map<K, V>;
  where K: Json, V: Json;
  encode(map) {
    return encodeMap(map, K, V);
  }
  decode(data) {
    return decodeMap(data, K, V);
  }
`;

definst(Json)`
  for Record<K, V>;
  where V: Json;
  encode(record) {
    return encodeRecord(record, V);
  }
  decode(data) {
    return decodeRecord(data, V);
  }
`;

resolveExactly(Json);
