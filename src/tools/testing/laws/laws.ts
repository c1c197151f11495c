import type { Instance, TypeClassLink } from "../../../library/helpers/typeclasses/format/links.ts";
import { typeNames } from "../../../library/helpers/types/type-name.ts";
import type { Type } from "../../../library/helpers/types/type.ts";
import type { Method } from "../../../library/helpers/values/class-format.ts";
import { ancestryOf } from "./ancestry.ts";
import { specialise } from "./type-parameters.ts";

/** A law of one instance, with the instance's types in place of the type parameters. */
export interface BoundLaw {
  readonly name: string;
  /** The type class that states it. */
  readonly owner: TypeClassLink;
  readonly parameters: readonly { readonly name: string; readonly type: Type }[];
  readonly check: Method;
}

export function hasLaws(link: TypeClassLink): boolean {
  return ancestryOf(link).some(({ laws }) => laws !== undefined);
}

/**
 * Superclasses' laws come first. They are checked on this instance's own methods, which a local instance may
 * have replaced. `seen` keeps a superclass that is reached twice from being checked twice.
 */
export function lawsOf(
  link: TypeClassLink,
  instance: Instance,
  types: Type[],
  seen: { link: TypeClassLink; types: string }[] = [],
): BoundLaw[] {
  if (seen.some((each) => each.link === link && each.types === typeNames(types))) return [];
  seen.push({ link, types: typeNames(types) });
  const bindings = new Map(link.parameters.map((parameter, index) => [parameter, types[index]!]));
  const inherited = link.superclasses.flatMap((above) =>
    lawsOf(above.link, instance, above.types(types), seen),
  );
  const own = (link.laws?.(instance) ?? []).flatMap((law) =>
    specialise(law, bindings).map(({ suffix, parameters }) => ({
      name: `${link.name}.${law.name}${suffix}`,
      owner: link,
      parameters,
      check: law.check,
    })),
  );
  return [...inherited, ...own];
}
