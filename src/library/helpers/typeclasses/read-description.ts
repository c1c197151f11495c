import { isSchema, objectType, recursiveType, schemaType, unfollowedType } from "./described-kinds.ts";
import { intersectionOf, mergedObjects, partialOf, tupleOf, unionOf } from "./described-operators.ts";
import type { Description, FieldSyntax } from "./format/syntax.ts";
import type { Type } from "./format/types.ts";
import { namedType, readType } from "./read-type.ts";
import { sameType } from "./same-type.ts";

/** The types that the variables in a syntax stand for, by name. */
export type Bindings = Record<string, Type | undefined>;
export type Reader = (syntax: FieldSyntax, bindings: Bindings) => Type;

/** An alias is read once for each list of type arguments, so a recursive one leads back to the same `Type`. */
export function descriptionReader({ aliases = [] }: Description): Reader {
  const expansions: { alias: number; args: Type[]; type?: Type }[] = [];
  const open = new Set<number>();

  const expand = (alias: number, args: Type[]): Type => {
    const [name, body, ...defaults] = aliases[alias]!;
    const known = expansions.find(
      (each) =>
        each.alias === alias &&
        each.args.length === args.length &&
        each.args.every((arg, at) => arg.unfollowed === args[at]!.unfollowed && sameType(arg, args[at])),
    );
    if (known?.type) return known.type;
    if (open.has(alias)) return recursiveType(name, () => expand(alias, args));
    open.add(alias);
    try {
      const bindings = { ...args } as unknown as Bindings;
      defaults.forEach((syntax, index) => (bindings[index] ??= read(syntax, bindings)));
      const type = read(body, bindings);
      const isOwnObject = (body[0] === "object" && body.length > 1) || body[0] === "extends";
      if (isOwnObject && type.kind === "object") type.name = name;
      expansions.push({ alias, args, type });
      return type;
    } finally {
      open.delete(alias);
    }
  };

  const read: Reader = (syntax, bindings) => {
    const [head, ...rest] = typeof syntax === "string" ? [syntax] : syntax;
    const inner = (each: unknown): Type => read(each as FieldSyntax, bindings);
    if (head[0] === "$") return bindings[head.slice(1)] ?? readType("?");
    switch (head) {
      case "unfollowed":
        return unfollowedType(rest[0] as string);
      case "alias":
        return expand(rest[0] as number, rest.slice(1).map(inner));
      case "union":
        return unionOf(rest.map(inner));
      case "and":
        return rest.map(inner).reduce(intersectionOf);
      case "extends":
        return rest
          .map(inner)
          .reduce((a, b) => mergedObjects(a, b, a.unfollowed ?? b.unfollowed ?? a.name, (_, own) => own));
      case "Partial":
        return partialOf(inner(rest[0]));
      case "tuple":
        return tupleOf(
          (rest as FieldSyntax[]).map((item) => ({
            form: item[0],
            type: inner(item[0] === "optional" || item[0] === "rest" ? item[1] : item),
          })),
        );
      case "object": {
        const entries = rest as [string, FieldSyntax, "optional"?][];
        return objectType(
          typeof syntax === "string"
            ? head
            : `{${entries.map(([name]) => ` ${name}`).join()}${rest[0] ? " " : ""}}`,
          () => entries.map(([name, type, mark]) => ({ name, type: inner(type), optional: !!mark })),
        );
      }
    }
    const name = rest[0] as string;
    const type =
      head === "literal"
        ? readType(syntax)
        : head === "import"
          ? importedType(name, rest[1] as () => unknown, rest.slice(2).map(inner))
          : head === "named"
            ? typeOfHole(name, rest[1], rest.slice(2).map(inner))
            : { ...readType(head), args: rest.map(inner) };
    return Object.assign(type, { described: true });
  };
  return read;
}

export function typeOfHole(name: string, value: unknown, args: Type[]): Type {
  return isSchema(value) ? schemaType(name, value) : namedType(name, value, args);
}

/** A value may share its name with a type that it does not stand for, as a function that makes one does. */
export function importedType(name: string, get: () => unknown, args: Type[]): Type {
  try {
    const value = get();
    const type = typeOfHole(name, value, args);
    const isClass = (): boolean =>
      /^class\b/.test(`${value}`) || Object.getOwnPropertyNames(type.lineage[0]).length > 1;
    if (type.kind === "native" ? isClass() : !/^(predicate|typeclass)$/.test(type.kind)) return type;
  } catch {
    // It is no type, or an import cycle has not reached it yet.
  }
  return unfollowedType(name);
}
