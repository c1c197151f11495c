import { tagOf } from "../classes/values.ts";
import type { ClassyClass } from "../values/class-format.ts";
import { ancestorsOf } from "../values/families.ts";
import { kindOfValue } from "../values/kind-of-value.ts";
import { lineageOfValue } from "../values/lineage.ts";
import { sameLiteral } from "./same-type.ts";
import type { Type } from "./type.ts";

export type Test = (value: unknown) => boolean;

/** A quick test of whether a value has a type. It looks at type arguments only when `deep`. */
export function acceptor(type: Type, deep = false): Test {
  const { kind, name, lineage } = type;
  if (type.accepts) {
    const link = { typeOf: (value: unknown) => ({ lineage: lineageOfValue(value) }) };
    return (value) => type.accepts!(link, value);
  }
  const inner = type.args.map((arg) => acceptor(arg, deep));
  switch (kind) {
    case "literal":
      return (value) => sameLiteral(value, type.value);
    case "predicate":
      return (value) => Boolean((type.value as Test)(value));
    case "union":
      return (value) => inner.some((accepts) => accepts(value));
    case "class":
      return (value) =>
        tagOf(value) in (type.value as ClassyClass).__classy__.family &&
        (!deep || !type.holds || type.holds(value));
    case "tuple":
      return (value) =>
        Array.isArray(value) &&
        value.length === inner.length &&
        inner.every((accepts, index) => accepts(value[index]));
    case "native":
      return (value) => Object.prototype.isPrototypeOf.call(lineage[0], value as object);
    case "builtin":
      return (value) => {
        const own = kindOfValue(value);
        // Only these two are wider than the kind of a value, and a lineage is slow to make.
        if (
          own !== name &&
          !((own === "native" || name === "Object") && lineageOfValue(value).includes(name))
        )
          return false;
        if (!deep || !inner[0]) return true;
        const items = own === "Record" ? Object.values(value as object) : (value as Set<unknown>).values?.();
        return Array.from(items ?? []).every(inner.at(-1)!);
      };
  }
  return () => true;
}

/** Finds the index of the member of a union that fits a value most closely. It looks inside those of one form. */
export function memberFinder(
  members: Type[],
  // Only the items tell `Record<string, number>` from `{ at: Date }`.
  formOf = ({ kind, name }: Type): string =>
    kind === "object" ? "Record" : kind === "variadic" ? "Array" : name,
): (value: unknown) => number | undefined {
  const closeness = ({ kind, value, lineage }: Type): number =>
    kind === "literal" || kind === "tuple" || kind === "union"
      ? Number.MAX_VALUE
      : kind === "class" && value
        ? ancestorsOf(value as ClassyClass).length + 1
        : lineage.length;
  const tests = members
    .map((type, index) => {
      const hasTwin = members.some((other, at) => at !== index && formOf(other) === formOf(type));
      return { index, closeness: closeness(type), accepts: acceptor(type, hasTwin) };
    })
    .sort((a, b) => b.closeness - a.closeness);
  return (value) => {
    for (const { index, accepts } of tests) if (accepts(value)) return index;
    return undefined;
  };
}
