import { bothPlaces, withoutPackage } from "../../classes/places.ts";
import { sameType } from "../../types/same-type.ts";
import { typeNames } from "../../types/type-name.ts";
import type { Type } from "../../types/type.ts";
import type { ClassyClass } from "../../values/class-format.ts";
import { refuse } from "../../values/refuse.ts";
import type { Candidate, TypeClassLink } from "../format/links.ts";
import { indexCandidate, indexOf, keysOf } from "./candidate-index.ts";

export type Claim = Pick<Candidate, "types" | "source" | "definition">;

export function addCandidates(link: TypeClassLink, added: Candidate[]): void {
  const index = indexOf(link);
  const replaced = added.flatMap((candidate) => replacedBy(link, candidate));
  replaced.push(...added.flatMap((candidate) => candidate.definition?.outruns?.(link, candidate) ?? []));
  for (const old of replaced) {
    for (const key of keysOf(old.types[0]!)) {
      const others = index.byKey.get(key);
      if (others?.delete(old) && others.size === 0) index.byKey.delete(key);
    }
  }
  // An older prelude looks for instances for collections only when the list is a new one.
  if (replaced.length > 0 || added.some(({ types }) => ["builtin", "tuple"].includes(types[0]!.kind))) {
    index.list = link.candidates = link.candidates.filter((old) => !replaced.includes(old));
  }
  for (const candidate of added) {
    link.candidates.push(candidate);
    indexCandidate(link, candidate);
  }
  link.invalidate();
}

/** The earlier evaluations of a candidate. Throws if another definition has its types. */
export function replacedBy(link: TypeClassLink, claim: Claim): Candidate[] {
  const { types, source, definition } = claim;
  const rivals = indexOf(link).byKey.get(keysOf(types[0]!)[0]);
  if (!rivals) return [];
  const path = source!();
  return Array.from(rivals).filter((old) => {
    if (!old.origin) return false;
    const oldPath = sourceOf(old);
    const isReloaded =
      old.source !== source &&
      (oldPath === (old.source ? path : withoutPackage(path)) || !!old.source?.isStale?.());
    if (
      !types.every((type, index) => sameType(type, old.types[index])) ||
      variablePattern(claim) !== variablePattern(old)
    ) {
      // Evaluating a module again makes its predicates anew, so only their names are the same.
      return (
        isReloaded &&
        old.types.every(({ kind }) => kind !== "native") &&
        typeNames(types) === typeNames(old.types)
      );
    }
    const differs = (part: (type: Type) => unknown): boolean =>
      types.some((type, index) => type.kind === "class" && part(type) !== part(old.types[index]!));
    const isRunAgain =
      old.source === source &&
      definition!.variant &&
      definition!.variant === old.definition!.variant &&
      !differs((type) => (type.value as ClassyClass).__classy__.origin?.());
    if (isReloaded || isRunAgain || old.implied) return true;
    const advice = differs((type) => type.value)
      ? "Two classes share that tag: give one its own"
      : "Remove one, or make it local";
    refuse(
      `There are two ${link.name} instances for ${typeNames(types)}: ${bothPlaces(oldPath, path)}. ${advice}`,
    );
  });
}

/** The module that declared a candidate, if one did. */
export function sourceOf({ source, origin }: Candidate): string | undefined {
  return (source ?? origin)?.();
}

/** What `sameType` leaves out: `T, T` is not `A, B`, and a bare `T` with prerequisites is not `unknown`. */
export function variablePattern({ types, definition }: Claim): string {
  const namesIn = (type: Type): string[] =>
    type.kind === "variable" ? [type.name] : type.args.flatMap(namesIn);
  const names = types.flatMap(namesIn);
  const repeats = new Set(names).size < names.length ? names.map((name) => names.indexOf(name)) : [];
  const constrained = types.map(
    (type) => type.kind === "variable" && !!definition!.where?.variables.includes(type.name),
  );
  return `${repeats} ${constrained}`;
}
