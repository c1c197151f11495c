import type { ClassyClass } from "./format/classes.ts";
import type { TypeClassLink } from "./format/links.ts";
import type { Type } from "./format/types.ts";
import { sameLiteral } from "./same-type.ts";

/** A quick test of whether a value has a type. It looks at type arguments only when `deep`. */
export function acceptor(link: TypeClassLink, type: Type, deep = false): (value: unknown) => boolean {
  const { kind, name, lineage } = type;
  if (type.accepts) return (value) => type.accepts!(link, value);
  const inner = type.args.map((arg) => acceptor(link, arg, deep));
  if (kind === "literal") return (value) => sameLiteral(value, type.value);
  if (kind === "predicate") return (value) => Boolean((type.value as (value: unknown) => unknown)(value));
  if (kind === "union") return (value) => inner.some((accepts) => accepts(value));
  if (kind === "class") {
    const { family } = (type.value as ClassyClass).__classy__;
    return (value) => {
      const tag = (value as { __struct__?: unknown } | null | undefined)?.__struct__;
      return typeof tag === "string" && tag in family && (!deep || !type.holds || type.holds(value));
    };
  }
  if (kind === "tuple") {
    return (value) =>
      Array.isArray(value) &&
      value.length === inner.length &&
      inner.every((accepts, index) => accepts(value[index]));
  }
  if (kind !== "builtin" && kind !== "native") return () => true;
  if (name === "null") return (value) => value === null;
  if (kind === "builtin" && /^[a-z]/.test(name)) return (value) => typeof value === name;
  const hasType =
    name === "Array" ? Array.isArray : (value: unknown) => link.typeOf(value).lineage.includes(lineage[0]);
  const last = inner.at(-1);
  if (!deep || !last || kind === "native") return hasType;
  const itemsOf = (value: unknown): unknown[] =>
    name === "Record" ? Object.values(value as object) : Array.from((value as Set<unknown>).values?.() ?? []);
  return (value) => hasType(value) && itemsOf(value).every(last);
}
