import { refuse } from "../values/refuse.ts";
import { aliasesOf, isDeftype } from "./deftype.ts";
import { readType, readTypes } from "./read-type.ts";
import type { TypeSyntax } from "./syntax.ts";
import type { Scope, Type } from "./type.ts";

/** The types of a clause. A `deftype` may stand there if it is one that a value can show. */
export function readShown(list: unknown[]): Type[] {
  return readTypes(list, { forms: shownForm });
}

/** Any other is an error in a clause, and found by value in a field, which has `bindings`. */
export function shownForm(syntax: TypeSyntax, scope: Scope): Type | undefined {
  const [head, name, value, ...rest] = typeof syntax === "string" ? [syntax] : syntax;
  const named = head === "import" ? (value as () => unknown)() : value;
  if (!isDeftype(named))
    return head === "import" ? readType(["named", name, named, ...rest], scope) : undefined;
  const [, body, ...defaults] = aliasesOf(named)[0]!;
  if (!isShown(body)) {
    return scope.bindings
      ? readType("?")
      : refuse(
          `No value can show that it has the type ${name}. Only a field, or a hole of summon, can have it`,
        );
  }
  const bindings = { ...readTypes(rest, scope) } as unknown as NonNullable<Scope["bindings"]>;
  defaults.forEach(
    (each, index) => (bindings[index] ??= readType(isShown(each) ? each : "?", { ...scope, bindings })),
  );
  return readType(body, { ...scope, bindings });
}

export function isShown(syntax: unknown): boolean {
  const [head, ...rest] = Array.isArray(syntax) ? syntax : [syntax];
  return (
    head === "literal" ||
    (!/^(alias|and|extends|object|optional|Partial|rest|unfollowed)$/.test(head) &&
      rest.filter(Array.isArray).every(isShown))
  );
}
