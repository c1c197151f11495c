import type {
  Candidate,
  Instance,
  TypeClassLink,
} from "../../../library/helpers/typeclasses/format/links.ts";
import { resolveTypes } from "../../../library/helpers/typeclasses/resolving/summon.ts";
import type { Type } from "../../../library/helpers/types/type.ts";
import { ancestryOf } from "./ancestry.ts";

export function isDeclaredLawless({ definition }: Candidate): boolean {
  return definition?.extras?.({}).lawless === true;
}

/** One that is derived `via` another has that one's methods, and so its faults. */
export function isLawless(instance: Instance): boolean {
  const { lawless, via } = instance.__classy__ ?? {};
  return lawless === true || (via !== undefined && isLawless(via.instance));
}

/** The type classes whose laws an instance need not keep: all if it is lawless, else those that it inherits from one that is. */
export function waivedTypeClasses(link: TypeClassLink, instance: Instance, types: Type[]): TypeClassLink[] {
  if (isLawless(instance)) return ancestryOf(link);
  return link.superclasses.flatMap(({ link: above, types: fill }) => {
    const inherited = resolveTypes(above, fill(types)).instance;
    const isInherited =
      inherited && Object.keys(inherited).every((name) => inherited[name] === instance[name]);
    return waivedTypeClasses(above, isInherited ? inherited : instance, fill(types));
  });
}
