// Types as the compiler writes them.

/** What `types` cannot say to a reader that knows only `TypeSyntax`. */
export interface Description {
  /** Each replaces the field's entry in `types`. */
  fields?: Record<string, FieldSyntax>;
  /** For each parent as written, its type arguments. */
  parents?: FieldSyntax[][];
  /** The type parameters that are marked `in`. */
  marks?: Record<string, "in" | "in out">;
  /** The aliases and interfaces that those mention. Their type parameters are `"$0"`, `"$1"`… */
  aliases?: [name: string, type: FieldSyntax, ...defaults: FieldSyntax[]][];
}

/** What a `deftype` evaluates to. It may stand wherever `named` holds a class. */
export interface Deftype {
  /** The version of this format. */
  __type__: 1;
  /** The first is the type itself. A reader keeps the result as `read`. */
  aliases: (() => NonNullable<Description["aliases"]>) & { read?: Description["aliases"] };
}

/**
 * A `TypeSyntax` in which these may also stand:
 *
 *     ["object", ["city", "string"], ["since", "Date", "optional"]]
 *     ["tuple", "string", ["optional", "number"], ["rest", ["Array", "Date"]]]
 *     ["alias", 0, "number"]   the first of `aliases`, with a type argument
 *     ["import", "User", () => User]   which may turn out to be no type
 *     ["and", A, B]   ["Partial", A]   ["extends", Parent, Own]   "object"   ["unfollowed", "keyof User"]
 *     ["unfollowed", "(a: A) => B", ["consumed", "$A"], "$B"]   with the type parameters that it mentions
 *
 * An operator that the compiler could not work out brings its code, where a released reader does not look:
 *
 *     ["unfollowed", "keyof User", keyType, ["named", "User", User]]   ["Partial", ["named", "User", User], withFields]
 */
export type FieldSyntax = TypeSyntax;

/**
 * A type as the compiler writes it, which is plain data:
 *
 *     "number"  "Date"  "unknown"       ["Array", "number"]   ["tuple", "number", "string"]
 *     "$T"      a type variable         ["literal", "red"]    ["union", "string", "null"]
 *     "?"       found by value          ["named", "Box", Box, "number"]
 *     "opaque"  found by value, and mentions a type variable in a way that we cannot follow
 */
export type TypeSyntax = string | [string, ...unknown[]];
