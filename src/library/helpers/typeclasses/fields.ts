import type { ClassyClass } from "./format/classes.ts";
import type { Field, Type } from "./format/types.ts";
import { readType, substitute } from "./read-type.ts";

/** The fields of a class type in key order, inherited ones included, with its type arguments filled in. */
export function fieldsOf(type: Type, typeOf = fieldType): Field[] {
  const owner = type.value as ClassyClass;
  return Object.entries(owner.__classy__.defaults).map(([name, fallback]) => {
    const annotation = typeOf(owner, name, type.args);
    return {
      name,
      type: annotation ?? readType("?"),
      annotated: annotation !== undefined || fallback === undefined,
      required: fallback === undefined,
      default: () => (typeof fallback === "function" ? fallback() : fallback),
    };
  });
}

export function fieldType(owner: ClassyClass, name: string, args: Type[]): Type | undefined {
  const { types, parameters = [], parents } = owner.__classy__;
  const own = types?.();
  if (own && Object.hasOwn(own, name)) {
    const given = parameters.slice(0, args.length);
    return substitute(
      readType(own[name]!),
      new Map(given.map((parameter, index) => [parameter, args[index]!])),
    );
  }
  const parent = parents.find((each) => Object.hasOwn(each.__classy__.defaults, name));
  return parent && fieldType(parent, name, inheritedArguments(owner, parent, args));
}

/** Type arguments pass between a class and its relative by the names of their parameters. */
export function inheritedArguments(from: ClassyClass, to: ClassyClass, args: Type[]): Type[] {
  const names = from.__classy__.parameters ?? [];
  if (args.length === 0) return [];
  return (to.__classy__.parameters ?? []).map((parameter) => args[names.indexOf(parameter)] ?? readType("?"));
}
