// Which members of a union could have written some data, judged by its top level alone.
import { type Fields, isPlainObject } from "../../data/values/kinds.ts";
import type { Case } from "../../helpers/typeclasses/format/shapes.ts";
import type { ObjectType, Type } from "../../helpers/types/type.ts";
import { unwound } from "./codec.ts";

const FORMS = new Map([
  ["Array", "array"],
  ["Set", "array"],
  ["Map", "array"],
  ["Record", "object"],
  ["Date", "string"],
  ["bigint", "string"],
  ["undefined", "null"],
]);

/** What JSON makes of a type, where that may be shared with another. */
export function formOf(type: Type): string | undefined {
  const { kind, lineage } = unwound(type);
  if (kind === "object") return "object";
  if (kind === "variadic") return "array";
  return /builtin|literal|tuple/.test(kind) ? FORMS.get(lineage[0] as string) : undefined;
}

export function hasForm(type: Type, data: unknown): boolean {
  const { kind, args } = unwound(type);
  if (kind === "union") return args.some((member) => hasForm(member, data));
  const form =
    data === null
      ? "null"
      : Array.isArray(data)
        ? "array"
        : isPlainObject(data)
          ? "object"
          : typeof data === "string" && "string";
  return kind === "schema" || formOf(type) === form || (form === "array" && isAnyObject(type));
}

export function isAnyObject({ kind, name }: Type): boolean {
  return kind === "object" && (name === "object" || name === "{}");
}

/** The properties that tell the members of a discriminated union apart, such as `kind: "circle"`. */
export function discriminants(type: Type): ObjectType["properties"] {
  return ((type as Partial<ObjectType>).properties ?? []).filter(
    ({ type: { kind, value }, optional }) => kind === "literal" && typeof value !== "bigint" && !optional,
  );
}

export function fitsDiscriminants(properties: ObjectType["properties"], data: unknown): boolean {
  return properties.every(({ name, type }) => (data as Fields)[name] === type.value);
}

/** The name in a member's mark. Two native classes, or `{ at: Date }` and `{ at: string }`, may share theirs. */
export function labelOf({ name, index }: Case, cases: Case[]): string {
  const earlier = cases.filter((other) => other.name === name && other.index < index).length;
  return earlier === 0 ? name : `${name} #${earlier + 1}`;
}

/** A mark may be less exact than a member's name: `Set`, or `Set<unknown>`, for `Set<Date>`. */
export function answersTo(type: Type, mark: string): boolean {
  const { kind, name, args, lineage } = unwound(type);
  if (kind === "union") return args.some((member) => answersTo(member, mark));
  if (kind === "tuple" || kind === "variadic") return mark[0] === "[";
  const head = mark.split("<")[0];
  return name === head || lineage[0] === head || (kind === "object" && mark[0] === "{");
}
