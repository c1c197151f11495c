import type { Candidate, TypeClassLink } from "../helpers/typeclasses/format/links.ts";
import { namedType } from "../helpers/types/named-type.ts";
import { typeNames } from "../helpers/types/type-name.ts";
import type { Type } from "../helpers/types/type.ts";
import type { ClassyClass } from "../helpers/values/class-format.ts";
import { classOfTag } from "../helpers/values/families.ts";

export interface DeclaredInstance {
  name: string;
  types: Type[];
  candidate: Candidate;
}

/** Every global instance in the order of declaration, then the subclasses that derive their own. */
export function declaredInstances(link: TypeClassLink): DeclaredInstance[] {
  const declared = link.candidates
    .filter((candidate) => candidate.origin)
    .map((candidate) => ({ name: typeNames(candidate.types), types: candidate.types, candidate }));
  const names = new Set(declared.map(({ name }) => name));
  for (const candidate of link.candidates) {
    const derive = candidate.definition?.derive;
    if (!derive || "isVia" in derive) continue;
    for (const type of familyTypes(candidate.types[0]!)) {
      if (names.has(type.name) || type.name === candidate.types[0]!.name) continue;
      const found = link.resolve([type], { stack: [] });
      if (!found.instance || found.candidate !== candidate) continue;
      names.add(type.name);
      declared.push({ name: type.name, types: [type], candidate });
    }
  }
  return declared;
}

/** The types that a combination may have an instance for: those that its superclasses have one for. */
export function combinedTypes(link: TypeClassLink): Type[][] {
  if (!link.combine) return [];
  return link.superclasses.flatMap(({ link: above, indexes }) => {
    const places = link.parameters.map((_, index) => indexes.indexOf(index));
    if (places.includes(-1)) return [];
    const lists = [...declaredInstances(above).map(({ types }) => types), ...combinedTypes(above)];
    return lists.map((types) => places.map((place) => types[place]!));
  });
}

/** A classy class and its loaded descendants; nothing for any other type. */
export function familyTypes(type: Type): Type[] {
  if (type.kind !== "class") return [];
  const root = type.value as ClassyClass;
  return Object.keys(root.__classy__.family).flatMap((tag) => {
    const member = classOfTag(root, tag);
    return member ? [namedType(tag, member, [])] : [];
  });
}
