import type * as FastCheck from "fast-check";
import type { Type } from "../../../../library/helpers/types/type.ts";
import { NoGenerator, type Values } from "./context.ts";

type Library = typeof FastCheck;

const MAXIMUM_ITEMS = 4;

/** Half the values come from a handful, so that arguments collide, or differ only in case. */
export function scalarValues(fc: Library, name: string): Values | undefined {
  const mostly = (common: Values, ...others: Values[]): Values =>
    fc.oneof(
      { withCrossShrink: true },
      { arbitrary: common, weight: others.length },
      ...others.map((arbitrary) => ({ arbitrary, weight: 1 })),
    );
  const small = fc.integer({ min: -3, max: 3 });
  switch (name) {
    case "number":
      return mostly(small, fc.integer(), fc.double(), fc.constantFrom(0.1, -0, NaN, Infinity, -Infinity));
    case "string":
      return mostly(
        fc.nat({ max: 3 }).map((index) => ["", "a", "b", "A"][index]),
        fc.string(),
        fc.string({ unit: "grapheme" }),
      );
    case "boolean":
      return fc.boolean();
    case "bigint":
      return mostly(small.map(BigInt), fc.bigInt());
    case "symbol":
      return fc.constantFrom(Symbol("a"), Symbol("a"), Symbol.iterator);
    case "null":
      return fc.constant(null);
    case "undefined":
      return fc.constant(undefined);
    case "Date":
      return mostly(
        small.map((time) => new Date(time)),
        fc.date({ noInvalidDate: true }),
      );
    case "RegExp":
      return fc
        .tuple(fc.constantFrom("a", "b+", "^\\d*$"), fc.constantFrom("", "i", "g"))
        .map(([source, flags]) => new RegExp(source, flags));
    case "Error":
      return fc.string().map((message) => new Error(message));
    case "Uint8Array":
      return fc.uint8Array();
    case "ArrayBuffer":
      return fc.uint8Array().map((bytes) => bytes.buffer);
    case "Object":
      return collectionOf(fc, "Record", (index) => (index === 0 ? fc.string() : anything(fc)));
    default:
      return undefined;
  }
}

/** With no values for a type argument, which happens where a recursive type must end, the collection is empty. */
export function collectionOf(
  fc: Library,
  name: string,
  argument: (index: number) => Values | undefined,
): Values | undefined {
  const listOf = (...parts: (Values | undefined)[]): FastCheck.Arbitrary<unknown[][]> =>
    parts.every((part) => part !== undefined)
      ? fc.array(fc.tuple(...parts), { maxLength: MAXIMUM_ITEMS })
      : fc.tuple();
  switch (name) {
    case "Array":
      return listOf(argument(0)).map((items) => items.flat());
    case "Set":
      return listOf(argument(0)).map((items) => new Set(items.flat()));
    case "Map":
      return listOf(argument(0), argument(1)).map((entries) => new Map(entries as [unknown, unknown][]));
    case "Promise":
      return argument(0)?.map((value) => Promise.resolve(value));
    case "Record":
      return listOf(argument(0), argument(1)).map((entries) =>
        Object.fromEntries(entries.filter(([key]) => key !== "__proto__")),
      );
    default:
      return undefined;
  }
}

export function anything(fc: Library): Values {
  const names = ["number", "string", "boolean", "null", "undefined", "bigint", "Date"];
  const scalars = fc.oneof({ withCrossShrink: true }, ...names.map((name) => scalarValues(fc, name)!));
  return fc.oneof({ withCrossShrink: true }, scalars, fc.jsonValue({ maxDepth: 2 }));
}

/** `filter` would never return for a predicate that accepts nothing we make, so the values are found beforehand. */
export function satisfying(fc: Library, predicate: Type): Values {
  const accepts = (value: unknown): boolean => {
    try {
      return Boolean((predicate.value as (value: unknown) => unknown)(value));
    } catch {
      return false;
    }
  };
  const values = new Set(fc.sample(anything(fc), { seed: 1, numRuns: 3000 }).filter(accepts));
  if (values.size === 0) throw new NoGenerator(`the values that ${predicate.name} accepts`);
  return fc.constantFrom(...values);
}
