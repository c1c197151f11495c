import { definst, deftypeclass } from "classy.macro";
import { alike } from "../data/eq/alike.ts";
import { JsonByType } from "../data/json/index.ts";
import type { JsonValue } from "../data/json/value.ts";
import { builtIn, derivedMethods, structuralMethods, untypedMethods } from "./bridge/methods.ts";
import { standOn } from "./bridge/stand-on.ts";

/** Values that can be turned into data for `JSON.stringify`, and read back from data that nobody vouches for. */
export const Json = deftypeclass`
  abstract encode(value: T): JsonValue;
  /** Takes what JSON.parse gives. Throws a JsonError that names the path of what is wrong. */
  abstract decode(data: unknown): T;

  @law roundTrip(value: T) {
    return alike(value, this.decode(JSON.parse(JSON.stringify(this.encode(value)))));
  }

  @derive product(shape) {
    return derivedMethods(Json, this, shape);
  }
  @derive sum(shape) {
    return derivedMethods(Json, this, shape);
  }
  @derive enumeration(shape) {
    return derivedMethods(Json, this, shape);
  }
  @derive union(shape) {
    return structuralMethods(Json, this, shape);
  }
  @derive object(shape) {
    return structuralMethods(Json, this, shape);
  }
  @derive tuple(shape) {
    return structuralMethods(Json, this, shape);
  }
  @derive schema(shape) {
    return structuralMethods(Json, this, shape);
  }
  @derive dynamic() {
    return untypedMethods(Json);
  }
`;

definst(Json)`
  for string | number | boolean | bigint | null | undefined | Date;
  encode(value) {
    return builtIn(this).encode(value);
  }
  decode(data) {
    return builtIn(this).decode(data);
  }
`;

definst(Json)`
  for Array<T>;
  where T: Json;
  encode(value) {
    return builtIn(this, T).encode(value);
  }
  decode(data) {
    return builtIn(this, T).decode(data);
  }
`;

definst(Json)`
  for Set<T>;
  where T: Json;
  encode(value) {
    return builtIn(this, T).encode(value);
  }
  decode(data) {
    return builtIn(this, T).decode(data);
  }
`;

definst(Json)`
  for Map<K, V>;
  where K: Json, V: Json;
  encode(value) {
    return builtIn(this, K, V).encode(value);
  }
  decode(data) {
    return builtIn(this, K, V).decode(data);
  }
`;

definst(Json)`
  for Record<K, V>;
  where V: Json;
  encode(value) {
    return builtIn(this, V).encode(value);
  }
  decode(data) {
    return builtIn(this, V).decode(data);
  }
`;

standOn(Json, JsonByType);
