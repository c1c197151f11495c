import type { ObjectShape, ProductShape, TupleShape } from "../../helpers/typeclasses/format/shapes.ts";
import { type Collection, methodFinder } from "../values/by-value.ts";
import { type Fields, isRecord, tagOf } from "../values/kinds.ts";
import { enter, leave } from "../values/nesting.ts";
import { fieldMethods, inTurn, methodByValue, propertyMethods } from "../values/shapes.ts";
import { hashArray, hashKeyed, hashMap, hashRecord, hashSet } from "./collections.ts";
import { type HashOf, hashString, mix } from "./primitives.ts";

export function hashFields(shape: ProductShape): HashOf {
  const seed = hashString(shape.name);
  const names = shape.fields.map(({ name }) => name);
  let methods: HashOf[] | undefined;
  shape.handlesSubclasses = true;
  return (value) => {
    if (tagOf(value) !== shape.name) return (shape.subclasses.caseOf(value).instance.hash as HashOf)(value);
    const hashes = (methods ??= fieldMethods<HashOf>(shape, "hash"));
    enter("Hash.hash", value);
    try {
      let state = seed;
      for (let index = 0; index < names.length; index++) {
        state = mix(state, hashes[index]!((value as Fields)[names[index]!]));
      }
      return state;
    } finally {
      leave();
    }
  };
}

export function hashProperties(typeClass: object, shape: ObjectShape): HashOf {
  const at = propertyMethods<HashOf>(typeClass, shape, "hash");
  return (value) =>
    isRecord(value) ? hashKeyed(value, at) : methodByValue<HashOf>(typeClass, "hash")(value);
}

export function hashItems(shape: TupleShape): HashOf {
  return (value) => hashArray(value as unknown[], inTurn(shape, "hash", value as unknown[]) as HashOf);
}

const COLLECTIONS: Record<Collection, (collection: never, values: HashOf, keys: HashOf) => number> = {
  Array: hashArray,
  Set: hashSet,
  Map: hashMap,
  Record: hashRecord,
};

/** `search` is the usual call by value. */
export function hashUntyped<T>(typeClass: object, search: HashOf<T>): HashOf {
  const find = methodFinder(typeClass, "hash");
  const hash: HashOf = (value) => {
    const found = find(value) ?? search;
    return typeof found === "string"
      ? COLLECTIONS[found](value as never, hash, hash)
      : (found as HashOf)(value);
  };
  return hash;
}
