import { recall } from "../../helpers/typeclasses/cache.ts";
import type { Candidate, Method, TypeClassLink } from "../../helpers/typeclasses/format.ts";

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
  let seen: Candidate[] | undefined;
  let hasOwnCollections = false;
  return (value) => {
    const instance = recall(link.cache, value);
    if (instance) return instance[name];
    if (typeof value !== "object" || value === null || "__struct__" in value) return undefined;
    if (seen !== link.candidates) {
      seen = link.candidates;
      hasOwnCollections = seen.some((candidate) => competes(candidate, seen![0]!));
    }
    return hasOwnCollections ? undefined : COLLECTIONS.get(Object.getPrototypeOf(value));
  };
}

/** Whether another module has an instance such as `for Point[]`, which must win where it fits. */
function competes({ origin, types: [type] }: Candidate, builtIn: Candidate): boolean {
  if (origin === builtIn.origin) return false;
  return (type!.kind === "union" ? type!.args : [type!]).some(
    ({ kind, name }) =>
      kind === "tuple" || (kind === "builtin" && [...COLLECTIONS.values()].includes(name as Collection)),
  );
}
