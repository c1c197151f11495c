import { noHeritage, openClass } from "./class.ts";
import type { FlatDefinition, Heritage, Member } from "./definition.ts";
import type { Callable, Class, Origin } from "./link-format.ts";

/** A subclass that its parents, which are beside it, know of already. */
export function openSubclass(origin: Origin, parents: Class[], definition: FlatDefinition): Class {
  const heritage = noHeritage();
  for (const parent of parents) inheritClass(heritage, parent);
  return openClass(origin, definition, heritage);
}

export function inheritClass(heritage: Heritage, parent: Class): void {
  const { abstract, defaults } = parent.__classy__;
  heritage.parents.push(parent);
  for (const name in defaults) inheritField(heritage, name, defaults[name]);
  for (const name in parent) {
    if (/^(struct|new|is|dispatch|__classy__)$/.test(name)) continue;
    inheritMember(heritage, name, {
      run: parent[name] as Callable,
      isMethod: Object.hasOwn(parent.dispatch, name),
      openIn: abstract && Object.hasOwn(abstract, name) ? abstract[name] : undefined,
    });
  }
}

export function inheritField({ defaults }: Heritage, name: string, initial: unknown): void {
  if (!Object.hasOwn(defaults, name)) defaults[name] = initial;
}

/** The first parent that has a member wins, but an implementation beats an abstract declaration. */
export function inheritMember({ members }: Heritage, name: string, member: Member): void {
  if (!members[name] || (members[name].openIn && !member.openIn)) members[name] = member;
}
