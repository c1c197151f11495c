import type { Origin } from "../../classes/link-format.ts";
import { readShown } from "../../types/shown-forms.ts";
import { typeNames } from "../../types/type-name.ts";
import type { Type } from "../../types/type.ts";
import { checkTypeCount, typeClassLink } from "../defining/type-class-link.ts";
import type { Candidate, InstanceDefinition, TypeClassLink } from "../format/links.ts";
import { makeCandidate } from "./candidate.ts";
import { addCandidates } from "./register.ts";

/** `definst`, with one definition for each branch of its chain. */
export function instance(typeClass: unknown, origin: Origin, ...chain: InstanceDefinition[]): void {
  const link = typeClassLink(typeClass, "The argument of definst");
  const candidates = chainCandidates(link, origin, chain);
  for (const { types, definition } of candidates) {
    if (definition!.derive) continue;
    const inherited = link.inherit(types, { stack: [] });
    if (!Array.isArray(inherited) && types.every((type) => type.kind !== "union")) {
      throw new TypeError(
        `The ${link.name} instance for ${typeNames(types)} needs its superclasses' instances to exist already, but ${inherited.reason()}`,
      );
    }
  }
  addCandidates(link, candidates);
}

export function chainCandidates(
  link: TypeClassLink,
  origin: Origin,
  chain: InstanceDefinition[],
): Candidate[] {
  const candidates: Candidate[] = [];
  for (const definition of chain) {
    checkTypeCount(link, definition.for);
    const earlier = [...candidates];
    for (const types of headsOf(definition))
      candidates.push(makeCandidate(link, types, definition, origin, earlier));
  }
  return candidates;
}

/** `for number | bigint` declares two instances. An enum or a derived union is one type. */
export function headsOf(definition: InstanceDefinition): Type[][] {
  let heads: Type[][] = [[]];
  for (const type of readShown(definition.for)) {
    const members = type.kind === "union" && !type.name && !definition.derive ? type.args : [type];
    heads = heads.flatMap((head) => members.map((member) => [...head, member]));
  }
  return heads;
}
