import { recall } from "../../helpers/typeclasses/cache.ts";
import { indexOf } from "../../helpers/typeclasses/candidate-index.ts";
import type { Method } from "../../helpers/typeclasses/format/classes.ts";
import type { Cache, TypeClassLink } from "../../helpers/typeclasses/format/links.ts";

export type Collection = "Array" | "Set" | "Map" | "Record";

const COLLECTIONS = new Map<unknown, Collection>([
  [Array.prototype, "Array"],
  [Set.prototype, "Set"],
  [Map.prototype, "Map"],
  [Object.prototype, "Record"],
]);

/**
 * Finds the method for data with no annotation. The usual search looks at every item of a collection before it
 * answers, at each level of nesting. This one gives the collection's name instead, so that the caller can walk
 * it at once, and an item with no instance is reported when it is reached. It gives nothing when only the
 * usual search can tell.
 */
export function methodFinder(
  typeClass: object,
  name: string,
): (value: unknown) => Method | Collection | undefined {
  const link = (typeClass as { __classy__: TypeClassLink }).__classy__;
  let seen: Cache | undefined;
  let hasOwnCollections = false;
  return (value) => {
    const instance = recall(link.cache, value);
    if (instance) return instance[name];
    if (typeof value !== "object" || value === null || "__struct__" in value) return undefined;
    if (Symbol.toStringTag in value && !(value instanceof Map || value instanceof Set)) return undefined;
    if (seen !== link.cache) {
      seen = link.cache;
      // Another module's instance, such as `for Point[]`, must win where it fits.
      hasOwnCollections = Array.from(COLLECTIONS.values()).some((key) =>
        Array.from(indexOf(link).byKey.get(key) ?? []).some(
          ({ source }) => source !== link.candidates[0]!.source,
        ),
      );
    }
    return hasOwnCollections ? undefined : COLLECTIONS.get(Object.getPrototypeOf(value));
  };
}
