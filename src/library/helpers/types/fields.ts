import type { ClassyClass } from "../values/class-format.ts";
import { ancestorsOf } from "../values/families.ts";
import { ownEntry } from "../values/own-entry.ts";
import { readType } from "./read-type.ts";
import { classType } from "./simple-types.ts";
import type { Field, Scope, Type } from "./type.ts";

/** How the annotations of classes are read. A program whose classes have only the plain forms brings no more. */
export interface FieldReader {
  /** The type of a field that the class annotates itself. */
  own(owner: ClassyClass, name: string, args: Type[]): Type | undefined;
  /** The type arguments that an ancestor or a descendant has when it is seen as this type. */
  relative(type: Type, relative: ClassyClass): Type[];
}

/** The fields of a class type in key order, inherited ones included, with its type arguments filled in. */
export function fieldsOf(type: Type, reader: FieldReader): Field[] {
  return Object.entries((type.value as ClassyClass).__classy__.defaults).map(([name, fallback]) => {
    const annotation = fieldType(type, name, reader);
    const required = fallback === undefined;
    return {
      name,
      type: annotation ?? readType("?"),
      // After `as`, a type that cannot be followed leaves the default to tell what it can.
      annotated:
        required || (annotation?.unfollowed ? isAnnotated(type.value as ClassyClass, name) : !!annotation),
      required,
      default: () => (typeof fallback === "function" ? fallback() : fallback),
    };
  });
}

export function isAnnotated(owner: ClassyClass, name: string): boolean {
  return ancestorsOf(owner).some(({ __classy__: { types } }) => ownEntry(types?.(), name));
}

export function fieldType(type: Type, name: string, reader: FieldReader): Type | undefined {
  const owner = type.value as ClassyClass;
  const own = reader.own(owner, name, type.args);
  if (own && (!own.unfollowed || ownEntry(owner.__classy__.types?.(), name))) return own;
  const parent = owner.__classy__.parents.find((each) => Object.hasOwn(each.__classy__.defaults, name));
  return (parent && fieldType(classType(parent, reader.relative(type, parent)), name, reader)) ?? own;
}

export function plainReader(forms?: Scope["forms"]): FieldReader {
  return {
    own(owner, name, args) {
      const syntax = ownEntry(owner.__classy__.types?.(), name);
      return syntax ? readType(syntax, { forms, bindings: bindingsOf(owner, args) }) : undefined;
    },
    relative: argumentsByName,
  };
}

export function bindingsOf(
  { __classy__: { parameters = [] } }: ClassyClass,
  args: Type[],
): Scope["bindings"] {
  return Object.fromEntries(parameters.map((parameter, index) => [parameter, args[index]]));
}

/** Unless `extends` says otherwise, type arguments pass between relatives by the names of their parameters. */
export function argumentsByName({ value, args }: Type, relative: ClassyClass): Type[] {
  const bindings = bindingsOf(value as ClassyClass, args);
  const names = args[0] && relative.__classy__.parameters;
  return (names ?? []).map((name) => readType(`$${name}`, { bindings }));
}
