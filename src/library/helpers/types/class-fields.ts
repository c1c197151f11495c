import type { ClassyClass } from "../values/class-format.ts";
import { kindOfValue } from "../values/kind-of-value.ts";
import { describedType, relativeArguments } from "./described-fields.ts";
import { fieldType } from "./fields.ts";
import { unionOf } from "./operators.ts";
import { readType } from "./read-type.ts";
import { sameType } from "./same-type.ts";
import { builtInType } from "./simple-types.ts";
import { objectType, recursiveType, unfollowedType } from "./structures.ts";
import type { Property, Scope, Type } from "./type.ts";

/** With each class, alone or in a union, as the object type of its fields: it has no tag, and no defaults. */
export function withFields(type: Type, scope: Scope): Type {
  if (type.kind === "union" && !type.name)
    return unionOf(type.args.map((member) => withFields(member, scope)));
  if (type.kind !== "class") return type;
  const owner = type.value as ClassyClass;
  const { expansions = [] } = scope;
  // A field may hold a `Partial` of its own class, which must lead back to this type.
  const known = expansions.find(({ alias, args }) => alias === owner && sameType({ ...type, args }, type));
  if (known) return known.type!;
  const properties = Object.keys(owner.__classy__.defaults).map((name) =>
    fieldProperty(type, name, { expansions }),
  );
  const object = objectType(type.name, () => properties);
  expansions.push({ alias: owner, args: type.args, type: object });
  return object;
}

/** Its type is read on first use, since it may be that of another field, as in `parent: Task["id"]`. */
export function fieldProperty(type: Type, name: string, outer: Scope): Property {
  let known: Type | undefined;
  const read = (): Type => {
    known = recursiveType(name, () => known!);
    const annotation = fieldType(type, name, {
      own: (owner, field, args) => describedType(owner, field, args, outer),
      relative: relativeArguments,
    });
    return annotation ?? typeOfDefault(type, name);
  };
  return {
    name,
    optional: false,
    get type() {
      return known ?? (known = read());
    },
  };
}

/** A default that is no primitive and no date does not show the whole of its type. */
export function typeOfDefault(type: Type, name: string): Type {
  const fallback = (type.value as ClassyClass).__classy__.defaults[name];
  if (fallback === undefined) return readType("?");
  const kind = kindOfValue(typeof fallback === "function" ? fallback() : fallback);
  return /^(string|number|bigint|boolean|Date)$/.test(kind)
    ? builtInType(kind)
    : unfollowedType(`of ${type.name}.${name}, which has no annotation,`);
}
