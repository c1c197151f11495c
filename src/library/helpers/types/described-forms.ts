import { aliasesOf, isDeftype } from "./deftype.ts";
import { intersectionOf, mergedObjects, partialOf, tupleOf, unionOf } from "./operators.ts";
import { readType } from "./read-type.ts";
import { sameType } from "./same-type.ts";
import { isSchema, objectType, recursiveType, schemaType, unfollowedType } from "./structures.ts";
import type { TypeSyntax } from "./syntax.ts";
import type { Operator, Scope, Type } from "./type.ts";

/** The scope of types that may have any form. */
export function describedScope(aliases?: Scope["aliases"], bindings?: Scope["bindings"]): Scope {
  return { forms: describedForm, aliases, bindings, expansions: [] };
}

/** The forms beyond built-in types, classes, literals and plain unions and tuples. */
export function describedForm(syntax: TypeSyntax, scope: Scope): Type | undefined {
  const [head, ...rest] = typeof syntax === "string" ? [syntax] : syntax;
  const read = (each: unknown): Type => readType(each as TypeSyntax, scope);
  const name = rest[0] as string;
  switch (head) {
    case "unfollowed":
      return typeof rest[1] === "function"
        ? (rest[1] as Operator)(name, scope, ...rest.slice(2).map(read))
        : unfollowedType(name);
    case "alias":
      return aliasedType(rest[0] as number, rest.slice(1).map(read), scope);
    case "union":
      return unionOf(rest.map(read));
    case "and":
      return rest.map(read).reduce(intersectionOf);
    case "extends":
      return rest
        .map(read)
        .reduce((a, b) => mergedObjects(a, b, a.unfollowed ?? b.unfollowed ?? a.name, (_, own) => own));
    case "Partial":
      return partialOf(
        (rest[1] as ((type: Type, scope: Scope) => Type) | undefined)?.(read(rest[0]), scope) ??
          read(rest[0]),
      );
    case "tuple":
      return tupleOf(
        (rest as TypeSyntax[]).map((item) => ({
          form: item[0],
          type: read(item[0] === "optional" || item[0] === "rest" ? item[1] : item),
        })),
      );
    case "object": {
      const entries = rest as [string, TypeSyntax, "optional"?][];
      return objectType(
        syntax === head ? head : `{${entries.map(([key]) => ` ${key}`).join()}${name ? " " : ""}}`,
        () => entries.map(([name, type, mark]) => ({ name, type: read(type), optional: !!mark })),
      );
    }
    case "import":
      return importedType(name, rest[1] as () => unknown, rest.slice(2), scope);
    case "named":
      if (!isDeftype(rest[1])) return isSchema(rest[1]) ? schemaType(name, rest[1]) : undefined;
      return aliasedType(0, rest.slice(2).map(read), { ...scope, aliases: aliasesOf(rest[1]) });
  }
  return undefined;
}

/** An alias is read once for each list of type arguments, so a recursive one leads back to the same `Type`. */
export function aliasedType(index: number, args: Type[], scope: Scope): Type {
  const alias = scope.aliases![index]!;
  const [name, body, ...defaults] = alias;
  const earlier = scope.expansions!.filter((each) => each.alias === alias);
  const known = earlier.find(
    (each) => each.args.length === args.length && each.args.every((arg, at) => sameType(arg, args[at])),
  );
  if (known?.type) return known.type;
  if (earlier.some(({ type }) => !type)) return recursiveType(name, () => aliasedType(index, args, scope));

  const expansion: NonNullable<Scope["expansions"]>[number] = { alias, args };
  const bindings = { ...args } as unknown as NonNullable<Scope["bindings"]>;
  const inner = { ...scope, bindings };
  scope.expansions!.push(expansion);
  try {
    defaults.forEach((syntax, at) => (bindings[at] ??= readType(syntax, inner)));
    const type = (expansion.type = readType(body, inner));
    const isOwnObject = (body[0] === "object" && body.length > 1) || body[0] === "extends";
    if (name && isOwnObject && type.kind === "object") type.name = name;
    return type;
  } finally {
    // It threw, and is no longer being read.
    if (!expansion.type) expansion.alias = undefined;
  }
}

/** A value may share its name with a type that it does not stand for, as a function that makes one does. */
export function importedType(name: string, get: () => unknown, args: unknown[], scope: Scope): Type {
  try {
    const value = get();
    const type = readType(["named", name, value, ...args], scope);
    const isType =
      type.kind === "native"
        ? /^class\b/.test(`${value}`) || Object.getOwnPropertyNames(type.lineage[0]).length > 1
        : type.kind !== "predicate" && type.kind !== "typeclass";
    if (isType) return type;
  } catch {
    // It is no type, or an import cycle has not reached it yet.
  }
  return unfollowedType(name);
}
