// What the templates of those type classes hand over to data/.
import { madeFrom } from "../../data/instances.ts";
import type { DataLink } from "../../data/link.ts";
import type { Instance, TypeClass } from "../../helpers/typeclasses/format/links.ts";
import type { ProductShape } from "../../helpers/typeclasses/format/shapes.ts";
import type { Subject } from "../../helpers/typeclasses/format/subjects.ts";
import { namedType } from "../../helpers/types/named-type.ts";
import { readType } from "../../helpers/types/read-type.ts";
import { standInFor } from "../../helpers/types/stand-ins.ts";
import type { Type } from "../../helpers/types/type.ts";
import type { Methods } from "../../helpers/values/class-format.ts";

function dataOf(typeClass: object): DataLink {
  return (typeClass as TypeClass).__classy__.data as DataLink;
}

/** What a `@derive` hook gives for a type that somebody derived it for. */
export function derivedMethods(typeClass: object, self: object, shape: { type: Type }): never {
  const { type } = shape;
  const root = "family" in shape ? (shape as ProductShape).family.type : type;
  Object.assign(shape, { handlesSubclasses: true });
  madeFrom.set(self, { type, declared: { type: root } });
  return dataOf(typeClass).methodsFor!(type, true) as never;
}

/** The same for a type that nobody did. The union of a call's arguments was not written in any order. */
export function structuralMethods(typeClass: object, self: object, { type }: { type: Subject }): never {
  const data = dataOf(typeClass);
  if (type.args[0]?.held) return untypedMethods(typeClass);
  madeFrom.set(self, { type, declared: undefined });
  return data.methodsFor!(type, false) as never;
}

export function untypedMethods(typeClass: object): never {
  return { ...dataOf(typeClass).byValue } as never;
}

const structures = new WeakMap<object, Methods>();

/** The methods of the instance for a built-in type, given those for its last type arguments. */
export function builtIn<Self extends object>(self: Self, ...parts: object[]): Self {
  if (!structures.has(self)) {
    const { link, types } = (self as Instance).__classy__!;
    const head = types[0]!;
    const args = head.args.map((_, index) => {
      const standIn = standInFor(parts[index - head.args.length + parts.length]);
      return standIn ? namedType("", standIn, []) : readType("?");
    });
    structures.set(self, (link.data as DataLink).methodsFor!({ ...head, args }, false));
  }
  return structures.get(self) as Self;
}
