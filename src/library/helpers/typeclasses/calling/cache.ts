import { newTable } from "../../classes/tables.ts";
import type { Cache, Instance } from "../format/links.ts";
import { weakList } from "./weak.ts";

export function emptyCache<Entry = Instance>(): Cache<Entry> {
  return {
    number: undefined,
    string: undefined,
    primitives: new Map(),
    tags: newTable(),
    tagCount: 0,
    prototypes: new WeakMap(),
    literals: undefined,
    watchers: weakList(),
  };
}

/** What is known for every value of this one's type. A call by value does no more than this once it has run. */
export function recall<Entry>(cache: Cache<Entry>, value: unknown): Entry | undefined {
  if (typeof value === "number") return cache.number;
  if (typeof value === "string") return cache.string;
  if (value === null) return cache.primitives.get("null");
  if (typeof value !== "object" && typeof value !== "function") return cache.primitives.get(typeof value);
  const tag = (value as { __struct__?: unknown }).__struct__;
  return typeof tag === "string" ? cache.tags[tag] : cache.prototypes.get(Object.getPrototypeOf(value));
}

export function remember<Entry>(cache: Cache<Entry>, value: unknown, entry: Entry): Entry {
  const tag = (value as { __struct__?: unknown } | null | undefined)?.__struct__;
  if (typeof value === "number") cache.number = entry;
  else if (typeof value === "string") cache.string = entry;
  else if (Object(value) !== value) cache.primitives.set(value === null ? "null" : typeof value, entry);
  else if (typeof tag === "string") {
    // Tags come from data, so they have no other bound.
    if (tag.length < 200 && cache.tagCount++ < 4000) cache.tags[tag] = entry;
  } else if (Object.getPrototypeOf(value)) cache.prototypes.set(Object.getPrototypeOf(value), entry);
  return entry;
}

/** The entry for the types of the arguments in these places: a cache for the first holds caches for the next. */
export function cacheFor(root: Cache<unknown>, args: unknown[], places: number[]): Cache<unknown> {
  let cache = root;
  for (const place of places)
    cache = (recall(cache, args[place]) ?? remember(cache, args[place], emptyCache())) as Cache<unknown>;
  return cache;
}

export function recallLiteral(cache: Cache, value: unknown): Instance | undefined {
  const known = cache.literals?.get(typeof value);
  return known?.members.has(value) ? known.members.get(value) : known?.other;
}

export function rememberLiteral(cache: Cache, value: unknown, literals: unknown[], instance: Instance): void {
  cache.literals ??= new Map();
  const known = cache.literals.get(typeof value) ?? { members: new Map(), other: undefined };
  cache.literals.set(typeof value, known);
  for (const literal of literals) if (!known.members.has(literal)) known.members.set(literal, undefined);
  if (known.members.has(value)) known.members.set(value, instance);
  else known.other = instance;
}
