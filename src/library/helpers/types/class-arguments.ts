import type { ClassyClass } from "../values/class-format.ts";
import { classOfTag } from "../values/families.ts";
import { acceptor } from "./acceptor.ts";
import { describedFields, relativeArguments } from "./described-fields.ts";
import { isStructure } from "./kinds.ts";
import { readType } from "./read-type.ts";
import { itemType } from "./structures.ts";
import type { ObjectType, RecursiveType, Type, VariadicType } from "./type.ts";

/** For each type parameter of a class, what one of its values holds in that parameter's places. */
export function valuesOfParameters(owner: Type, value: unknown): unknown[][] {
  const args = ((owner.value as ClassyClass).__classy__.parameters ?? []).map((name) => readType(`$${name}`));
  const found = args.map((): unknown[] => []);
  const seen = new Map<unknown, Set<string>>();
  // A list, and not recursion, since a linked list may be longer than the stack.
  const pending: Part[] = [[{ ...owner, args, holds: undefined }, value]];
  for (const [type, item] of pending) {
    if (type.kind === "variable") found[args.indexOf(type)]?.push(item);
    else if (mayHoldVariable(type)) {
      const key = `${type.name}<${type.args.map(({ name }) => name)}>`;
      if (Object(item) === item && type.kind !== "union") {
        if (seen.get(item)?.has(key)) continue;
        seen.set(item, (seen.get(item) ?? new Set<string>()).add(key));
      }
      for (const part of partsOfValue(type, item)) pending.push(part);
    }
  }
  return found;
}

export type Part = [type: Type, value: unknown];

export function mayHoldVariable(type: Type): boolean {
  const { kind, args } = type;
  return kind === "variable" || isStructure(type) || args.some(mayHoldVariable);
}

/** What a value holds, each part with the type that it was declared to have. */
export function partsOfValue(type: Type, value: unknown): Part[] {
  const { kind, name, args } = type;
  if (kind === "recursive") return [[(type as RecursiveType).target(), value]];
  if (kind === "union") {
    // The `null` of `A | null` is no `A`.
    const member =
      args.find((each) => each.kind !== "variable" && acceptor(each)(value)) ??
      args.find((each) => each.kind === "variable");
    return member ? [[member, value]] : [];
  }
  if (
    Object(value) !== value ||
    (kind !== "object" && !acceptor({ ...type, args: kind === "tuple" ? args : [] })(value))
  )
    return [];
  const fields = value as Record<string, unknown>;
  const named = (list: { name: string; type: Type }[]): Part[] =>
    list.filter(({ name }) => fields[name] !== undefined).map(({ name, type }) => [type, fields[name]]);
  if (kind === "object") return named((type as ObjectType).properties);
  if (kind === "class") {
    const actual = classOfTag(type.value as ClassyClass, fields.__struct__ as string);
    return named(
      describedFields(actual ? { ...type, value: actual, args: relativeArguments(type, actual) } : type),
    );
  }
  if (kind === "tuple" || kind === "variadic") {
    const items = value as unknown[];
    return items.map((item, at) => [args[at] ?? itemType(type as VariadicType, at, items.length)!, item]);
  }
  if (name === "Array" || name === "Set") return Array.from(value as unknown[], (item) => [args[0]!, item]);
  if (name !== "Map" && name !== "Record") return [];
  const entries = name === "Map" ? Array.from(value as Map<unknown, unknown>) : Object.entries(fields);
  return entries.flatMap((entry) => args.map((arg, at): Part => [arg, entry[at]]));
}
