// Encoding checks too: data that could not be read back is better refused while the value is still in hand.
import { entriesOf, isNothingType } from "../../helpers/types/kinds.ts";
import { literalType } from "../../helpers/types/simple-types.ts";
import type { Type } from "../../helpers/types/type.ts";
import { kindOfValue } from "../../helpers/values/kind-of-value.ts";
import { parseDate } from "../values/dates.ts";
import { type Fields, isDate } from "../values/kinds.ts";
import type { Convert, Plan } from "./format.ts";
import { mark, markOf } from "./mark.ts";
import { expected, refuse } from "./problems.ts";

/** Nothing, unless the type is one of JSON's own, `undefined`, `bigint` or `Date`. */
export function scalarPlan(type: Type): Plan | undefined {
  const { name } = type;
  const what = isNothingType(type) ? name : `a ${name}`;
  const encode: Convert = (value) =>
    kindOfValue(value) === name ? scalarData(value) : expected(what, value);
  const plan = (decode: Convert, scalar?: string): Plan => ({ type, decode, encode, scalar });
  switch (name) {
    case "string":
      return plan((data) => (typeof data === "string" ? data : expected(what, data)), "string");
    case "boolean":
      return plan(encode, "boolean");
    case "number":
      return plan(decodeNumber, "number");
    case "bigint":
      return plan(decodeBigInt);
    case "null":
      return plan(encode);
    case "undefined":
      return plan((data) => (data === null ? undefined : expected("null", data)));
    case "Date":
      return { type, decode: decodeDate, encode: encodeDate };
  }
  return undefined;
}

/** JSON has no `NaN` or infinities, and `JSON.stringify` would write `null` for them. */
export function scalarData(value: unknown): unknown {
  return isJsonScalar(value) ? value : value === undefined ? null : String(value);
}

export function isJsonScalar(value: unknown): boolean {
  return typeof value === "string" || typeof value === "boolean" || value === null || Number.isFinite(value);
}

function decodeNumber(data: unknown): unknown {
  if (Number.isFinite(data)) return data;
  if (data === "NaN" || data === "Infinity" || data === "-Infinity") return Number(data);
  return expected(typeof data === "number" ? "a finite number" : "a number", data);
}

function decodeBigInt(data: unknown): unknown {
  return typeof data === "string" && /^-?\d+$/.test(data)
    ? BigInt(data)
    : expected("an integer in a string", data);
}

function encodeDate(date: unknown): unknown {
  if (isDate(date)) return date.toJSON() ? date.toISOString() : refuse("an invalid Date cannot be encoded");
  return expected(
    "a Date",
    date,
    typeof date === "string" ? ". If it has been through JSON, decode it first" : "",
  );
}

/** Database drivers give a real `Date`. */
function decodeDate(data: unknown): unknown {
  const isText = typeof data === "string";
  if (!isText && isDate(data))
    return data.toJSON() ? new Date(data.getTime()) : refuse("expected a valid Date");
  return (
    (isText && parseDate(data)) ||
    expected(
      "an ISO 8601 date",
      data,
      isText && parseDate(data, "Z")
        ? ". It has no zone: add Z or an offset, or give codec the option zone"
        : "",
    )
  );
}

export function literalPlan(type: Type): Plan {
  const { name, value: literal } = literalType(type.value);
  const written = scalarData(literal);
  return {
    type,
    encode: (value) => (value === literal ? written : expected(name, value)),
    decode: (data) => (data === written ? literal : expected(name, data)),
  };
}

/** A union of constants with a derived instance. It marks only `undefined` beside `null`, or `1n` beside `"1"`. */
export function enumerationPlan(type: Type): Plan {
  const values = entriesOf(type).map(({ value }) => value);
  const isHidden = (value: unknown): boolean =>
    scalarData(value) !== value && values.includes(scalarData(value));
  const byData = new Map(
    values.filter((value) => !isHidden(value)).map((value) => [scalarData(value), value]),
  );
  const choices = `one of ${Array.from(byData.keys(), (data) => JSON.stringify(data)).join(", ")}`;
  return {
    type,
    encode(value) {
      if (!values.includes(value)) return expected(choices, value);
      return isHidden(value) ? mark(typeof value, scalarData(value)) : scalarData(value);
    },
    decode(data) {
      const label = markOf(data);
      const inner = label ? (data as Fields).value : data;
      const marked = label
        ? values.filter((value) => typeof value === label && scalarData(value) === inner)
        : [];
      return marked.length > 0 ? marked[0] : byData.has(inner) ? byData.get(inner) : expected(choices, inner);
    },
  };
}
