import type { ClassyClass } from "../../values/class-format.ts";
import { ancestorsOf } from "../../values/families.ts";
import { weakList, type WeakList } from "../calling/weak.ts";
import type { Candidate, CandidateIndex, TypeClassLink } from "../format/links.ts";
import type { Subject } from "../format/subjects.ts";

export function indexOf(link: TypeClassLink): CandidateIndex {
  if (link.index?.list !== link.candidates) {
    link.index = {
      ancestors: new Map(),
      watched: new WeakSet(),
      ...link.index,
      list: link.candidates,
      byKey: new Map(),
    };
    for (const candidate of link.candidates) indexCandidate(link, candidate);
  }
  return link.index;
}

export function indexCandidate(link: TypeClassLink, candidate: Candidate): void {
  for (const key of keysOf(candidate.types[0]!)) setAt(link.index!.byKey, key).add(candidate);
  for (const type of candidate.types) watchSubclasses(link, type);
}

/** Where a candidate for this type is filed. Those for the same type share the first key, and "*" is for any type. */
export function keysOf({ kind, name, args, lineage, value, accepts }: Subject): unknown[] {
  if (kind === "class") return [name];
  if (kind === "literal") return [name, `a ${typeof value}`];
  if (kind === "union") return [`|${name}`, ...args.flatMap(keysOf)];
  return [(kind !== "predicate" && !accepts && lineage[0]) || "*"];
}

/** All the candidates that may match a question whose first type is this, and perhaps some that do not. */
export function candidatesFor(link: TypeClassLink, type: Subject): Candidate[] {
  const { byKey, ancestors, retired } = indexOf(link);
  const { kind, name, held, value } = type;
  const keys = [...type.lineage, kind === "union" ? `|${name}` : name, "*"];
  if (held || kind === "literal") keys.push(`a ${typeof (held ? held[0] : value)}`);
  if (kind === "class" && value)
    keys.push(...ancestorsOf(value as ClassyClass).map((each) => each.__classy__.tag));
  ancestors.get(name)?.forEach((tag) => keys.push(tag));
  const found = new Set<Candidate>();
  // With no closure: while V8 optimises one, it keeps alive all the candidates that it captured.
  for (const key of keys) {
    byKey.get(key)?.forEach(found.add, found);
    retired?.get(key as object)?.forEach(found.add, found);
  }
  return Array.from(found);
}

export function watchSubclasses(link: TypeClassLink, type: Subject): void {
  for (const arg of type.args) watchSubclasses(link, arg);
  const { ancestors, watched } = link.index!;
  const owner = type.kind === "class" && (type.value as ClassyClass).__classy__;
  if (!owner || watched.has(owner)) return;
  watched.add(owner);
  for (const tag of Object.getOwnPropertyNames(owner.family)) setAt(ancestors, tag).add(owner.tag);
  const listener = ({ __classy__: { tag, was = [] } }: ClassyClass): void => {
    for (const each of [tag, ...was]) setAt(ancestors, each).add(owner.tag);
    link.invalidate();
  };
  (link.index!.listeners ??= new WeakMap()).set(owner, listener);
  (owner.watchers ??= subclassWatchers(owner)).add(listener);
}

/** A class may outlive a type class that has an instance for it. */
export function subclassWatchers(
  owner: ClassyClass["__classy__"],
): WeakList<(subclass: ClassyClass) => void> {
  const watchers = weakList<(subclass: ClassyClass) => void>();
  (owner.onSubclass ??= []).push((subclass) => watchers.forEach((listener) => listener(subclass)));
  return watchers;
}

export function setAt<Key, Item>(sets: Map<Key, Set<Item>>, key: Key): Set<Item> {
  if (!sets.has(key)) sets.set(key, new Set());
  return sets.get(key)!;
}
