import type {
  ObjectShape,
  ProductShape,
  SumShape,
  TupleShape,
} from "../../helpers/typeclasses/format/shapes.ts";
import { type Collection, methodFinder } from "../values/by-value.ts";
import { type Fields, isNothing, isRecord } from "../values/kinds.ts";
import { enter, leave } from "../values/nesting.ts";
import { fieldMethods, methodByValue, propertyMethods, soleCase } from "../values/shapes.ts";
import { type Equal, equalArrays, equalMaps, equalRecords, equalSets, samePrimitive } from "./collections.ts";

export function equalFields(shape: ProductShape): Equal {
  const tag = shape.name;
  const names = shape.fields.map(({ name }) => name);
  // Where no annotation vouches for a field, one and the same object must still be seen to have an instance.
  const isTyped = shape.fields.map(({ type }) => type.kind !== "dynamic");
  let methods: Equal[] | undefined;
  shape.handlesSubclasses = true;
  return (a, b) => {
    const isOwn = (a as Fields | null)?.__struct__ === tag;
    if (isOwn !== ((b as Fields | null)?.__struct__ === tag)) return false;
    if (!isOwn) return equalRelatives(shape.subclasses, a, b);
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

/** Whichever of the two is of no case, the answer is the same. */
function equalRelatives(family: SumShape, a: unknown, b: unknown): boolean {
  const found = family.find(a);
  return found === family.find(b) && ((found ?? family.caseOf(a)).instance.equal as Equal)(a, b);
}

export function equalCases(typeClass: object, shape: SumShape): Equal {
  const sole = soleCase(shape);
  return (a, b) => {
    if (isNothing(a) || isNothing(b)) return a === b;
    if (sole) return (sole.instance.equal as Equal)(a, b);
    // Such as two flags of an enum, combined.
    if (shape.type.described && !shape.find(a))
      return !shape.find(b) && methodByValue<Equal>(typeClass, "equal")(a, b);
    return equalRelatives(shape, a, b);
  };
}

/** A value of a class may have an object type too, and keeps its own instance. */
export function equalProperties(typeClass: object, shape: ObjectShape): Equal {
  const at = propertyMethods<Equal>(typeClass, shape, "equal");
  return (a, b) =>
    isRecord(a) && isRecord(b)
      ? equalRecords(a, b, samePrimitive, at)
      : !isRecord(a) && !isRecord(b) && methodByValue<Equal>(typeClass, "equal")(a, b);
}

export function equalItems(shape: TupleShape): Equal {
  return (a, b) => {
    const at = (index: number): Equal => shape.instanceAt(index, (a as unknown[]).length).equal as Equal;
    return equalArrays(a as unknown[], b as unknown[], samePrimitive, at);
  };
}

const COLLECTIONS: Record<Collection, (a: never, b: never, values: Equal, keys: Equal) => boolean> = {
  Array: (a, b, values) => equalArrays(a, b, values),
  Set: equalSets,
  Map: equalMaps,
  Record: (a, b, values) => equalRecords(a, b, values),
};

/** `search` is the usual call by value. */
export function equalUntyped<T>(typeClass: object, search: Equal<T>): Equal {
  const find = methodFinder(typeClass, "equal");
  const equal: Equal = (a, b) => {
    // An instance that a user wrote is not expecting null.
    if (isNothing(a) || isNothing(b)) return a === b;
    const found = find(a);
    if (typeof found === "string") return COLLECTIONS[found](a as never, b as never, equal, equal);
    return found && found === find(b) ? a === b || (found as Equal)(a, b) : search(a as T, b as T);
  };
  return equal;
}
