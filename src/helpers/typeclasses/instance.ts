import { makeCandidate } from "./candidate.ts";
import type { Candidate, ClassyClass, InstanceDefinition, Origin, Type, TypeClassLink } from "./format.ts";
import { readType } from "./read-type.ts";
import { sameType } from "./same-type.ts";
import { checkTypeCount, typeClassLink } from "./type-class-link.ts";
import { typeNames } from "./type-name.ts";

/** `definst`, with one definition for each link of its chain. */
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
  for (const type of definition.for.map(readType)) {
    const members = type.kind === "union" && !type.name && !definition.derive ? type.args : [type];
    heads = heads.flatMap((head) => members.map((member) => [...head, member]));
  }
  return heads;
}

export function addCandidates(link: TypeClassLink, added: Candidate[]): void {
  const kept = link.candidates.filter(
    (old) => !added.some((candidate) => replacesCandidate(link, candidate, old)),
  );
  link.candidates = [...kept, ...added];
  for (const { types } of added) for (const type of types) watchSubclasses(link, type);
  link.invalidate();
}

export function replacesCandidate(link: TypeClassLink, candidate: Candidate, old: Candidate): boolean {
  if (!old.origin) return false;
  const [path, oldPath] = [candidate.origin!(), old.origin()];
  const isSame =
    candidate.types.every((type, index) => sameType(type, old.types[index])) &&
    variablePattern(candidate) === variablePattern(old);
  if (isSame && path !== oldPath && !old.implied) {
    const isNamesake = old.types.some(
      (type, index) => type.kind === "class" && type.value !== candidate.types[index]!.value,
    );
    const advice = isNamesake
      ? "Two classes share that tag: give one its own"
      : "Remove one, or make it local";
    throw new TypeError(
      `There are two ${link.name} instances for ${typeNames(old.types)}: one in ${oldPath} and one in ${path}. ${advice}`,
    );
  }
  // Evaluating a module again makes its predicates anew, so only their names are the same.
  const isReloaded = path === oldPath && candidate.origin !== old.origin;
  const isNative = old.types.some((type) => type.kind === "native");
  return isSame || (isReloaded && !isNative && typeNames(candidate.types) === typeNames(old.types));
}

/** What `sameType` leaves out: `T, T` is not `A, B`, and a bare `T` with prerequisites is not `unknown`. */
export function variablePattern({ types, definition }: Candidate): string {
  const namesIn = (type: Type): string[] =>
    type.kind === "variable" ? [type.name] : type.args.flatMap(namesIn);
  const names = types.flatMap(namesIn);
  const repeats = new Set(names).size < names.length ? names.map((name) => names.indexOf(name)) : [];
  const constrained = types.map(
    (type) => type.kind === "variable" && !!definition!.where?.variables.includes(type.name),
  );
  return `${repeats} ${constrained}`;
}

export function watchSubclasses(link: TypeClassLink, type: Type): void {
  if (type.kind === "class") {
    const listeners = ((type.value as ClassyClass).__classy__.onSubclass ??= []);
    if (!listeners.includes(link.invalidate)) listeners.push(link.invalidate);
  }
  for (const arg of type.args) watchSubclasses(link, arg);
}
