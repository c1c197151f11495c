import type { Definition, FlatDefinition, Heritage } from "./definition.ts";
import type { Callable, Class, Link, Origin } from "./link-format.ts";
import { newTable } from "./tables.ts";
import { abstractCalled, tagOf } from "./values.ts";

/** Makes the object that a class is. It has no effect on any other. */
export function openClass(
  origin: Origin,
  definition: FlatDefinition,
  heritage: Heritage = noHeritage(),
): Class {
  const { tag, build, finish, methods, statics, abstract, dispatchers = {}, types, parameters } = definition;
  const { parents } = heritage;
  const members: Heritage["members"] = Object.assign(newTable(), heritage.members);
  for (const name in statics) members[name] = { run: statics[name]! };
  for (const name in methods) members[name] = { run: methods[name]!, isMethod: true };
  for (const name of abstract ?? []) {
    members[name] = { run: (self) => abstractCalled(tag, name, self), isMethod: true, openIn: tag };
  }

  const family: Link["family"] = Object.create(null);
  const link: Link = {
    version: 1,
    tag,
    origin,
    parents,
    build,
    family,
    parameters,
    skips: definition.skips,
    defaults: { ...heritage.defaults, ...ownDefaults(definition) },
    variant: definition.variant?.(parents),
    abstract: abstract && {},
    readTag: definition.readTag ?? parents[0]?.__classy__.readTag,
    types: () => {
      let all = types!;
      for (const name in all) if (typeof all[name] === "function") all = { ...all, [name]: all[name]() };
      return all;
    },
  };
  const struct: Class["struct"] = finish
    ? (fields) => finish(build(fields, tag))
    : (fields) => build(fields, tag);
  const entries: [string, unknown][] = [
    ["struct", struct],
    ["new", struct],
    ["is", (value: unknown) => tagOf(value) in family],
  ];
  const dispatch: Class["dispatch"] = {};
  for (const name in members) {
    const { run, isMethod, openIn } = members[name]!;
    entries.push([name, run]);
    if (openIn) (link.abstract ??= {})[name] = openIn;
    if (!isMethod) continue;
    let dispatcher = parents.find((parent) => Object.hasOwn(parent.dispatch, name))?.dispatch[name];
    if (!dispatcher) {
      dispatchers[name] = definition.dispatcher?.(link, name, link.readTag ?? tagOf) as Callable;
      dispatcher = definition.switches?.[name] ?? dispatchers[name];
    }
    dispatch[name] = dispatcher;
  }
  // Unlike assignments by a computed key, this leaves the object in V8's fast mode however many members it has.
  const made = Object.fromEntries([...entries, ["dispatch", dispatch], ["__classy__", link]]) as Class;
  enterFamily(link, made, () => made);
  Object.assign(family, definition.descendants);
  // The listeners so far are its own dispatchers.
  link.onSubclass?.forEach((notify) => notify(made));
  definition.versions?.(made);
  return made;
}

export function noHeritage(): Heritage {
  return { parents: [], defaults: {}, members: newTable() };
}

export function ownDefaults({ defaults = {}, types }: Definition): Link["defaults"] {
  const required: Link["defaults"] = {};
  for (const name in types) if (!Object.hasOwn(defaults, name)) required[name] = undefined;
  return { ...required, ...defaults };
}

/** Makes a class known to itself, or to one of its ancestors. */
export function enterFamily({ family, tables }: Link, member: Class, relative: () => Class): void {
  const { tag } = member.__classy__;
  family[tag] = relative;
  for (const name in tables) tables[name]![tag] = member[name] as Class["new"];
}
