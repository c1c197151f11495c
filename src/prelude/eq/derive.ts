import type { ProductShape, SumShape } from "../../helpers/typeclasses/format.ts";
import { type Collection, methodFinder } from "../values/by-value.ts";
import { type Fields, isNothing } from "../values/kinds.ts";
import { enter, leave } from "../values/nesting.ts";
import { fieldMethods, soleCase } from "../values/shapes.ts";
import { type Equal, equalArrays, equalMaps, equalRecords, equalSets } from "./collections.ts";

export function equalFields(shape: ProductShape): Equal {
  const tag = shape.name;
  const names = shape.fields.map(({ name }) => name);
  // Where no annotation vouches for a field, one and the same object must still be seen to have an instance.
  const isTyped = shape.fields.map(({ type }) => type.kind !== "dynamic");
  let methods: Equal[] | undefined;
  shape.handlesSubclasses = true;
  return (a, b) => {
    if ((a as Fields | null)?.__struct__ !== tag)
      return (shape.subclasses.caseOf(a).instance.equal as Equal)(a, b);
    if ((b as Fields | null)?.__struct__ !== tag) return false;
    const equals = (methods ??= fieldMethods<Equal>(shape, "equal"));
    enter("Eq.equal", a, b);
    try {
      for (let index = 0; index < names.length; index++) {
        const left = (a as Fields)[names[index]!];
        const right = (b as Fields)[names[index]!];
        if (left === right && (isTyped[index] || typeof left === "string" || typeof left === "number"))
          continue;
        if (!equals[index]!(left, right)) return false;
      }
      return true;
    } finally {
      leave();
    }
  };
}

export function equalCases(shape: SumShape): Equal {
  const sole = soleCase(shape);
  return (a, b) => {
    if (isNothing(a) || isNothing(b)) return a === b;
    const found = sole ?? shape.caseOf(a);
    return (sole !== undefined || found === shape.find(b)) && (found.instance.equal as Equal)(a, b);
  };
}

const COLLECTIONS: Record<Collection, (a: never, b: never, values: Equal, keys: Equal) => boolean> = {
  Array: equalArrays,
  Set: equalSets,
  Map: equalMaps,
  Record: equalRecords,
};

/** `search` is the usual call by value. */
export function equalUntyped<T>(typeClass: object, search: Equal<T>): Equal {
  const find = methodFinder(typeClass, "equal");
  const equal: Equal = (a, b) => {
    // An instance that a user wrote is not expecting null.
    if (isNothing(a) || isNothing(b)) return a === b;
    const found = find(a);
    if (typeof found === "string") return COLLECTIONS[found](a as never, b as never, equal, equal);
    return found ? a === b || (found as Equal)(a, b) : search(a as T, b as T);
  };
  return equal;
}
