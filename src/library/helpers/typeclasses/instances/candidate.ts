import type { Origin } from "../../classes/link-format.ts";
import { withoutPackage } from "../../classes/places.ts";
import { typeNames } from "../../types/type-name.ts";
import type { Type } from "../../types/type.ts";
import type { ClassyClass, Methods } from "../../values/class-format.ts";
import { methodOfClass } from "../../values/class-methods.ts";
import type { Candidate, Instance, InstanceDefinition, TypeClassLink } from "../format/links.ts";
import { matchTypes } from "../resolving/match.ts";
import { checkMethods } from "./check-methods.ts";
import { type Memo, memoFor } from "./memo.ts";

export function makeCandidate(
  link: TypeClassLink,
  types: Type[],
  definition: InstanceDefinition,
  origin: Origin,
  earlier: Candidate[],
): Candidate {
  const provide = definition.derive?.(link, types, origin);
  if (!provide) {
    const names = Object.keys(givenMethods(link, types, definition, {}, []));
    checkMethods(link, names, `The ${link.name} instance for ${typeNames(types)}`, false);
  }
  const memos: Memo = {};
  return {
    types,
    source: origin,
    origin: () => withoutPackage(origin()),
    definition,
    earlier,
    match: (asked, search) => matchTypes(types, asked, { link, search, definition }),
    apply(asked, match, search) {
      const prerequisites = definition.where?.solve(match.bindings, search) ?? [];
      if (!Array.isArray(prerequisites)) return prerequisites;
      if (provide) {
        const found = provide(asked, search);
        // A recursive type meets its own instance before that has a link.
        if (definition.extras && found.instance?.__classy__) {
          const dictionaries = definition.where?.merge(prerequisites) ?? [];
          Object.assign(found.instance.__classy__, definition.extras(found.instance, ...dictionaries));
        }
        return found;
      }
      const inherited = link.inherit(asked, search);
      if (!Array.isArray(inherited)) return inherited;
      const memo = memoFor(memos, [...prerequisites, ...inherited]);
      if (!memo.instance) {
        const self: Instance = {};
        const dictionaries = definition.where?.merge(prerequisites) ?? [];
        memo.instance = link.assemble(
          self,
          givenMethods(link, types, definition, self, dictionaries),
          inherited,
          types,
        );
        Object.assign(self.__classy__!, definition.extras?.(self, ...dictionaries));
      }
      return { instance: memo.instance };
    },
  };
}

/** The template's methods, and those that it leaves to a classy class. */
export function givenMethods(
  link: TypeClassLink,
  types: Type[],
  definition: InstanceDefinition,
  self: Instance,
  dictionaries: Instance[],
): Methods {
  const given = { ...definition.methods?.(self, ...dictionaries) };
  if (types[0]!.kind !== "class") return given;
  link.methods.forEach(({ owner, picks }, name) => {
    if (owner !== link || Object.hasOwn(given, name)) return;
    const method = methodOfClass(types[0]!.value as ClassyClass, name, picks?.[0] ?? 0);
    if (method) given[name] = method;
  });
  return given;
}
