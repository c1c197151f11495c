import { linkBuild } from "./build.ts";
import type { Build, Callable, Class, Link, Value } from "./link-format.ts";
import { type Inherited, readParent } from "./parents.ts";
import { tableDispatcher, tableOf } from "./tables.ts";
import { tagOf } from "./values.ts";

/** A class's own members, as the emitter of the same file writes them. */
export interface Definition {
  tag: string;
  parents: [label: string, read: () => unknown][];
  defaults?: Link["defaults"];
  methods?: Record<string, Callable>;
  statics?: Record<string, Callable>;
  /** On an abstract class: the methods that it declares abstract. */
  abstract?: string[];
  extend?: (build: Build) => Build;
  bind?: (linked: Class, inherited: Map<string, Inherited>) => void;
  finish?: (value: Value) => Value;
  extras?: object;
}

/** Merges a class with its parents, by the rules that the compiler follows within one file. */
export function link(definition: Definition): Class {
  const { tag, defaults: own = {}, methods = {}, statics = {}, abstract, finish } = definition;
  const heritages = definition.parents.map(([label, read]) => readParent(tag, label, read));
  const parents = heritages.flatMap(({ parent }) => parent ?? []);

  const defaults: Link["defaults"] = {};
  const inherited = new Map<string, Inherited>();
  for (const heritage of heritages) {
    for (const [name, value] of heritage.defaults) if (!Object.hasOwn(defaults, name)) defaults[name] = value;
    for (const [name, member] of heritage.members) {
      const earlier = inherited.get(name);
      if (!earlier || (earlier.openIn && !member.openIn)) inherited.set(name, member);
    }
  }
  Object.assign(defaults, own);
  const members = new Map(inherited);
  for (const [name, run] of Object.entries(statics)) members.set(name, { run });
  for (const [name, run] of Object.entries(methods)) {
    members.set(name, { run, isMethod: true, openIn: abstract?.includes(name) ? tag : undefined });
  }

  const build = linkBuild(
    defaults,
    own,
    heritages.length === 1 ? parents[0]?.__classy__ : undefined,
    definition.extend,
  );
  const struct: Class["struct"] = finish
    ? (fields) => finish(build(fields, tag))
    : (fields) => build(fields, tag);
  const family: Link["family"] = Object.create(null);
  const ownLink: Link = { version: 1, tag, parents, defaults, build, family, ...definition.extras };
  if (abstract) ownLink.abstract = {};

  const functions: [string, Callable][] = [];
  const dispatch: Class["dispatch"] = {};
  for (const [name, { run, isMethod, openIn }] of members) {
    const parent = parents.find((parent) => Object.hasOwn(parent.dispatch, name));
    if (parent && !isMethod) {
      throw new TypeError(`${name} is a static function in ${tag}, but a method in ${parent.__classy__.tag}`);
    }
    if (openIn && !ownLink.abstract) {
      throw new TypeError(`${tag} does not implement ${name}, which ${openIn} declares abstract`);
    }
    if (openIn) ownLink.abstract![name] = openIn;
    if (isMethod)
      dispatch[name] = parent?.dispatch[name] ?? tableDispatcher(tableOf(ownLink, name), tag, name);
    functions.push([name, run]);
  }

  const is = (value: unknown): boolean => tagOf(value) in family;
  const linked = Object.fromEntries([
    ...Object.entries({ struct, new: struct, is }),
    ...functions,
    ...Object.entries({ dispatch, __classy__: ownLink }),
  ]) as Class;
  definition.bind?.(linked, inherited);
  joinFamilies(linked);
  return linked;
}

/** Enters the class under its tag with itself and each ancestor, replacing an earlier evaluation of it. */
export function joinFamilies(linked: Class): void {
  const { tag } = linked.__classy__;
  const lineage = new Set([linked]);
  const tags = new Set<string>();
  for (const { __classy__: ancestor } of lineage) {
    const namesake = ancestor.family[tag];
    const repeated = tags.has(ancestor.tag) ? ancestor.tag : namesake && !namesake.linked && tag;
    if (repeated)
      throw new TypeError(`Two classes in one family have the tag "${repeated}". Give one its own tag`);
    tags.add(ancestor.tag);
    for (const parent of ancestor.parents) lineage.add(parent);
  }
  for (const { dispatch, __classy__: ancestor } of lineage) {
    ancestor.family[tag] = Object.assign(() => linked, { linked: true as const });
    for (const name of Object.keys(dispatch)) tableOf(ancestor, name)[tag] = linked[name] as Callable;
  }
  for (const ancestor of lineage) ancestor.__classy__.onSubclass?.forEach((notify) => notify(linked));
}
