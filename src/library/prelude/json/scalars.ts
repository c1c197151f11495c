import { parseDate } from "../../data/values/dates.ts";
import { isDate } from "../../data/values/kinds.ts";
import { expected, refuse } from "./error.ts";

/** JSON has no `NaN` or infinities, and `JSON.stringify` would write `null` for them. */
export function encodeNumber(number: number): number | string {
  if (typeof number !== "number") expected("a number", number);
  return Number.isFinite(number) ? number : String(number);
}

export function decodeNumber(data: unknown): number {
  if (Number.isFinite(data)) return data as number;
  if (data === "NaN" || data === "Infinity" || data === "-Infinity") return Number(data);
  return expected(typeof data === "number" ? "a finite number" : "a number", data);
}

export function decodeBigInt(data: unknown): bigint {
  return typeof data === "string" && /^-?\d+$/.test(data)
    ? BigInt(data)
    : expected("an integer in a string", data);
}

export function encodeDate(date: Date): string {
  if (!isDate(date)) {
    expected(
      "a Date",
      date,
      typeof date === "string" ? ". If it has been through JSON, decode it first" : "",
    );
  }
  return Number.isNaN(date.getTime()) ? refuse("an invalid Date cannot be encoded") : date.toISOString();
}

/** Database drivers give a real `Date`. */
export function decodeDate(data: unknown): Date {
  if (typeof data === "object" && isDate(data)) {
    return Number.isNaN(data.getTime()) ? refuse("expected a valid Date") : new Date(data.getTime());
  }
  return (typeof data === "string" && parseDate(data)) || expected("an ISO 8601 date", data);
}
