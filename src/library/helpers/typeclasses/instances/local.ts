import type { Origin } from "../../classes/link-format.ts";
import { withoutPackage } from "../../classes/places.ts";
import { readType } from "../../types/read-type.ts";
import { readShown } from "../../types/shown-forms.ts";
import { typeNames } from "../../types/type-name.ts";
import type { Type } from "../../types/type.ts";
import type { Methods } from "../../values/class-format.ts";
import { checkTypeCount, typeClassLink } from "../defining/type-class-link.ts";
import type { Failure, Instance, InstanceDefinition, Search, TypeClassLink } from "../format/links.ts";
import { asCause } from "../resolving/resolve.ts";
import { givenMethods } from "./candidate.ts";
import { checkMethods, missingMethods } from "./check-methods.ts";

export function localInstance(typeClass: unknown, origin: Origin, definition: InstanceDefinition): Instance {
  const link = typeClassLink(typeClass, "The argument of definst");
  checkTypeCount(link, definition.for);
  const types = readShown(definition.for);
  const subject = `The local ${link.name} instance for ${typeNames(types)}`;
  const search: Search = { stack: [] };
  const orThrow = <Found>(found: Found[] | Failure): Found[] => {
    if (Array.isArray(found)) return found;
    throw new TypeError(`${subject} cannot be made, because ${found.reason()}`);
  };

  let self: Instance = {};
  const dictionaries = definition.where?.merge(orThrow(definition.where.solve(new Map(), search))) ?? [];
  if (definition.derive) {
    const found = definition.derive(link, types, origin, true)(types, search);
    self = orThrow(found.instance ? [found.instance] : found)[0]!;
  } else {
    const given = givenMethods(link, types, definition, self, dictionaries);
    checkMethods(link, Object.keys(given), subject, true);
    const asked = types.map((type) =>
      type.kind === "union" || type.kind === "predicate" ? readType("?") : type,
    );
    link.assemble(self, given, orThrow(standInSuperclasses(link, self, given, asked, search)), types);
  }
  Object.assign(self.__classy__!, definition.extras?.(self, ...dictionaries));
  return self;
}

/** Lets the laws be checked against a local instance. `label` is the name of its variable, or else empty. */
export function listLocal(instance: Instance, origin: Origin, label: string): Instance {
  const details = instance.__classy__!;
  const { link, types } = details;
  const source = (details.source = origin());
  const keyFor = (place: string): string => `${label || typeNames(types)} (local, ${place})`;
  const key = keyFor(withoutPackage(source));
  const isTaken = (link.locals.get(key)?.__classy__!.source ?? source) !== source;
  link.locals.set(isTaken ? keyFor(source) : key, instance);
  return instance;
}

/**
 * The superclasses' methods for an instance that may give them itself. Where it gives any, the
 * superclass's defaults are built on this instance, so that they call its methods and not the global ones.
 */
export function standInSuperclasses(
  link: TypeClassLink,
  self: Instance,
  given: Methods,
  types: Type[],
  search: Search,
): Methods[] | Failure {
  const inherited: Methods[] = [];
  for (const superclass of link.superclasses) {
    const { link: above } = superclass;
    const names = Array.from(above.methods.keys()).filter((name) => Object.hasOwn(given, name));
    const missing = missingMethods(above, names);
    const defaults = above.defaults?.(self);
    if (names.length === 0 || missing) {
      const found = above.resolve(superclass.types(types), search);
      if (!found.instance) {
        return {
          reason: () =>
            `${asCause(found).reason()}${missing && ` and it does not implement ${missing} itself`}`,
        };
      }
      inherited.push(
        names.length === 0 || above.minimal ? found.instance : { ...found.instance, ...defaults },
      );
      continue;
    }
    const higher = standInSuperclasses(above, self, given, superclass.types(types), search);
    if (!Array.isArray(higher)) return higher;
    inherited.push(Object.assign({}, ...higher.reverse(), defaults));
  }
  return inherited;
}
