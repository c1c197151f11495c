// Which members of a union could have written some data, judged by its top level alone.
import type { ObjectType, RecursiveType, Type } from "../../helpers/types/type.ts";
import { kindOfValue } from "../../helpers/values/kind-of-value.ts";
import type { Fields } from "../values/kinds.ts";
import { isJsonScalar } from "./scalars.ts";

export function unwound(type: Type): Type {
  return type.kind === "recursive" ? (type as RecursiveType).target() : type;
}

/** The kind of data that JSON makes of a type, where that may be shared with another type. */
export function formOf({ kind, lineage: [head] }: Type): string | undefined {
  if (kind === "object" || head === "Record") return "Record";
  if (kind === "variadic" || head === "Array" || head === "Set" || head === "Map") return "Array";
  if (head === "Date" || head === "bigint") return "string";
  return head === "undefined" ? "null" : undefined;
}

export function formOfData(data: unknown): string {
  const kind = kindOfValue(data);
  return kind === "class" ? "Record" : kind;
}

export function hasForm(type: Type, form: string): boolean {
  if (type.kind === "union") return type.args.some((member) => hasForm(unwound(member), form));
  return type.kind === "schema" || formOf(type) === form || (form === "Array" && isAnyObject(type));
}

export function isAnyObject({ kind, name }: Type): boolean {
  return kind === "object" && (name === "object" || name === "{}");
}

/** The properties that tell the members of a discriminated union apart, such as `kind: "circle"`, with their values. */
export function discriminants(type: Type): Map<string, unknown[]> {
  const found = new Map<string, unknown[]>();
  for (const { name, type: own, optional } of (type as Partial<ObjectType>).properties ?? []) {
    const choices = own.kind === "union" && !own.name ? own.args : [own];
    if (!optional && choices.every(({ kind, value }) => kind === "literal" && isJsonScalar(value)))
      found.set(
        name,
        choices.map(({ value }) => value),
      );
  }
  return found;
}

/** How many of the keys an object type lists. Nothing for a type that has a place for any key. */
export function fitOf(type: Type, input: unknown): number | undefined {
  const { properties, index } = type as Partial<ObjectType>;
  return properties?.[0] && !index
    ? properties.filter(({ name }) => (input as Fields | undefined)?.[name] !== undefined).length
    : undefined;
}

/** A mark may be less exact than a member's name: `Set`, or `Set<unknown>`, for `Set<Date>`. */
export function answersTo({ kind, name, args, lineage }: Type, label: string): boolean {
  if (kind === "union") return args.some((member) => answersTo(unwound(member), label));
  if (kind === "tuple" || kind === "variadic") return label[0] === "[";
  const [head] = label.split("<", 1);
  return name === head || lineage[0] === head;
}
