import type {
  Cache,
  Candidate,
  Failure,
  Instance,
  Match,
  Rank,
  Resolution,
  Search,
  Type,
  TypeClassLink,
} from "./format.ts";
import { closestInstance } from "./closest.ts";
import { typeNames } from "./type-name.ts";

export function cachedInstance(cache: Cache, value: unknown): Instance | undefined {
  if (typeof value === "number") return cache.number;
  if (typeof value === "string") return cache.string;
  if (value === null) return cache.primitives.get("null");
  if (typeof value !== "object" && typeof value !== "function") return cache.primitives.get(typeof value);
  const tag = (value as { __struct__?: unknown }).__struct__;
  return typeof tag === "string" ? cache.tags.get(tag) : cache.prototypes.get(Object.getPrototypeOf(value));
}

export function findForValue(link: TypeClassLink, value: unknown, search: Search): Resolution {
  const { cache } = link;
  const cached = cachedInstance(cache, value);
  if (cached) {
    noteDependent(link, search);
    return { instance: cached };
  }
  const wasVolatile = search.volatile;
  search.volatile = false;
  const type = link.typeOf(value);
  const found = link.resolve([type], search);
  if (found.instance && !search.volatile) {
    if (Object(value) !== value) {
      if (type.name === "number" || type.name === "string") cache[type.name] = found.instance;
      else cache.primitives.set(type.name, found.instance);
    } else if (type.kind === "class") {
      // Tags come from data, so their number has no other bound.
      if (cache.tags.size < 10000) cache.tags.set(type.name, found.instance);
    } else if (Object.getPrototypeOf(value))
      cache.prototypes.set(Object.getPrototypeOf(value), found.instance);
  }
  search.volatile ||= wasVolatile;
  return found;
}

/** The type class that asked must forget its answers whenever this one does. */
export function noteDependent(link: TypeClassLink, search: Search): void {
  const asker = search.stack.at(-1)?.link;
  if (asker && asker !== link) link.cache.watchers.add(asker.invalidate);
}

export function resolveInstance(link: TypeClassLink, types: Type[], search: Search): Resolution {
  const { stack } = search;
  noteDependent(link, search);
  if (
    stack.some((frame) => frame.link === link && frame.types.every((type, index) => type === types[index]))
  ) {
    return { reason: () => `no ${link.name} for ${typeNames(types)} that does not need itself` };
  }
  if (stack.length > 200)
    throw new TypeError(`The search for an instance of ${link.name} goes on without end`);
  if (types.every((type) => type.kind === "dynamic" || type.kind === "variable"))
    return { instance: link.byValue() };
  stack.push({ link, types });
  const found = chooseInstance(link, types, search);
  stack.pop();
  return found;
}

export function chooseInstance(link: TypeClassLink, types: Type[], search: Search): Resolution {
  const splitsUnion = !link.prove && search.union && types.some((type) => type.kind === "union");
  const matches = new Map<Candidate, Match>();
  for (const candidate of link.candidates) {
    const match = candidate.match(types, search);
    // Only an instance for that very union (level -1) stands for all of its members.
    if (match && (!splitsUnion || match.rank.some((rank) => (rank as Rank)[0] === -1)))
      matches.set(candidate, match);
  }
  let found = closestInstance(link, matches, types, search);
  if (found?.instance) return found;
  if (splitsUnion) return search.union!(link, types, search);
  found = link.prove?.(types, search) ?? link.combine?.(types, search) ?? found;
  if (found?.instance) return found;
  const cause = found;
  return {
    reason: () =>
      `no ${link.name} for ${typeNames(types)}${cause ? `, because ${cause.reason()}` : ""}${link.advice?.(types) ?? ""}`,
  };
}

export function inheritInstances(link: TypeClassLink, types: Type[], search: Search): Instance[] | Failure {
  const instances: Instance[] = [];
  for (const superclass of link.superclasses) {
    const found = superclass.link.resolve(superclass.types(types), search);
    if (found.instance) instances.push(found.instance);
    // What a predicate accepts is only known value by value.
    else if (types.some((type) => type.kind === "predicate")) instances.push(superclass.link.byValue());
    else return asCause(found);
  }
  return instances;
}

/** "no Show for Date" as the end of a sentence that has "because" in it. */
export function asCause(failure: Failure): Failure {
  return { reason: () => `there is ${failure.reason()}` };
}
