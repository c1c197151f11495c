import type {
  Candidate,
  Instance,
  Resolution,
  TypeClassLink,
} from "../../../library/helpers/typeclasses/format/links.ts";
import { sourceOf } from "../../../library/helpers/typeclasses/instances/register.ts";
import { resolveTypes } from "../../../library/helpers/typeclasses/resolving/summon.ts";
import { resolveUnion } from "../../../library/helpers/typeclasses/resolving/union.ts";
import { readType } from "../../../library/helpers/types/read-type.ts";
import { typeNames } from "../../../library/helpers/types/type-name.ts";
import type { Type } from "../../../library/helpers/types/type.ts";
import { declaredInstances } from "../../../library/reflect/declared.ts";
import { ancestryOf } from "./ancestry.ts";
import { literalsOf } from "./literals.ts";
import { concreteChoices } from "./stand-ins.ts";
import { isDeclaredLawless, isLawless } from "./waivers.ts";

const PRIMITIVES = ["number", "string", "boolean", "bigint"];

/** An instance to check. */
export interface Subject {
  readonly link: TypeClassLink;
  readonly name: string;
  /** The path of the module that declares it, where that is known. */
  readonly origin?: string;
  readonly isLawless?: boolean;
  /** The instance at types with no variables in them, or the reason why there is none. */
  make(): Concrete | string;
}

export interface Concrete {
  readonly instance: Instance;
  readonly types: Type[];
  readonly candidate?: Candidate;
  /** Set when the methods are to be called by value, on these literals among the plain values of their type. */
  readonly literals?: unknown[];
}

export function subjectsOf(link: TypeClassLink): Subject[] {
  const globals = declaredInstances(link).map(({ name, types, candidate }) => ({
    link,
    name,
    origin: sourceOf(candidate),
    isLawless: isDeclaredLawless(candidate),
    make: () => concretize(link, types, (choice) => applyCandidate(candidate, choice), candidate),
  }));
  const locals = [...link.locals].map(([label, instance]) => ({
    ...subjectOfInstance(instance),
    name: label,
    origin: instance.__classy__?.source,
  }));
  return [...globals, ...locals, ...combinedSubjects(link, globals), ...mixedSubjects(link)];
}

export function subjectOfInstance(instance: Instance): Subject {
  const { link, types } = instance.__classy__!;
  const label = [...link.locals].find(([, local]) => local === instance)?.[0];
  const make = (): Concrete | string =>
    concretize(link, types, (choice) => {
      // What `summon` gave for `Array<Date>` only knows that it was declared for `Array<T>`.
      const isDeclaredType = label !== undefined || typeNames(choice) === typeNames(types);
      return isDeclaredType || resolveTypes(link, choice).instance === instance
        ? { instance }
        : { reason: () => "its type arguments are not known. Pass the type class instead" };
    });
  return { link, name: label ?? typeNames(types), isLawless: isLawless(instance), make };
}

/** A combination declares no instances: it has one wherever all its superclasses do. */
function combinedSubjects(link: TypeClassLink, declared: Subject[]): Subject[] {
  if (!link.combine) return [];
  const names = new Set(declared.map(({ name }) => name));
  return ancestryOf(link)
    .slice(1)
    .flatMap(declaredInstances)
    .flatMap(({ name, types, candidate }) => {
      if (names.has(name) || types.length !== link.parameters.length) return [];
      names.add(name);
      const concrete = concretize(link, types, (choice) => resolveTypes(link, choice));
      return typeof concrete === "string"
        ? []
        : [{ link, name, origin: sourceOf(candidate), make: () => concrete }];
    });
}

/** A literal's instance wins by value, so it and its wider type's may each be lawful, and break a law together. */
function mixedSubjects(link: TypeClassLink): Subject[] {
  if (link.parameters.length > 1) return [];
  const groups = new Map<object, Candidate[]>();
  for (const candidate of link.candidates) {
    const { definition, types } = candidate;
    if (!definition || !["literal", "union"].includes(types[0]!.kind)) continue;
    groups.set(definition, [...(groups.get(definition) ?? []), candidate]);
  }
  return [...groups.values()].flatMap((group) =>
    PRIMITIVES.flatMap((primitive): Subject[] => {
      const literals = literalsOf(group, primitive);
      const types = [readType(primitive)];
      const instance = literals.length > 0 && resolveTypes(link, types).instance;
      if (!instance) return [];
      const own = group.map((each) => typeNames(each.types)).join(" | ");
      const name = `${primitive} mixed with ${own}, called by value`;
      const make = (): Concrete => ({ instance, types, literals });
      return [{ link, name, origin: sourceOf(group[0]!), isLawless: isDeclaredLawless(group[0]!), make }];
    }),
  );
}

function concretize(
  link: TypeClassLink,
  declared: Type[],
  resolve: (types: Type[]) => Resolution,
  candidate?: Candidate,
): Concrete | string {
  let reason: string | undefined;
  for (const types of concreteChoices(link, declared)) {
    const found = resolve(types);
    if (found.instance) return { instance: found.instance, types, candidate };
    reason ??= found.reason();
  }
  return `found no type to try it on: ${reason}`;
}

/** This very candidate, even where a more specific one would win, as `number[]` does over `T[]`. */
function applyCandidate(candidate: Candidate, types: Type[]): Resolution {
  const search = { stack: [], union: resolveUnion };
  const match = candidate.match(types, search);
  return match
    ? candidate.apply(types, match, search)
    : { reason: () => `it does not fit ${typeNames(types)}` };
}
