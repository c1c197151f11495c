// What data/ asks of the resolver.
import { remembered } from "../../data/classes.ts";
import { madeFrom } from "../../data/instances.ts";
import type { DataLink, Declared, Resolver } from "../../data/link.ts";
import { recall } from "../../helpers/typeclasses/calling/cache.ts";
import { commonInstance } from "../../helpers/typeclasses/calling/common-instance.ts";
import type {
  Candidate,
  Instance,
  Resolution,
  TypeClassLink,
} from "../../helpers/typeclasses/format/links.ts";
import { candidatesFor, indexOf } from "../../helpers/typeclasses/instances/candidate-index.ts";
import { resolveStandIns } from "../../helpers/typeclasses/resolving/instance-holes.ts";
import { resolveTypes, typeSearch } from "../../helpers/typeclasses/resolving/summon.ts";
import { isWildcard } from "../../helpers/types/kinds.ts";
import { standInOf } from "../../helpers/types/stand-ins.ts";
import type { Type } from "../../helpers/types/type.ts";
import { kindOfValue } from "../../helpers/values/kind-of-value.ts";

/** The heads of the prelude's own instances, for the built-in types. */
export const builtInHeads = new WeakSet<Type[]>();

export function questions(
  link: TypeClassLink,
  isOurs: (candidate: Candidate) => boolean,
): Omit<Resolver, "link" | "admit"> {
  const resolve = (type: Type): Resolution => resolveTypes(link, [withSteps(type)]);
  const find = (value: unknown): Instance | undefined =>
    recall(link.cache, value) ?? link.find(value, { stack: [] }).instance;
  /** The resolver looks at every item of a collection, which is worth it only if another instance might win. */
  const mayHaveOwn = (value: unknown): boolean =>
    !COLLECTIONS.includes(kindOfValue(value)) ||
    remembered(
      link.data as DataLink,
      questions,
      (Object.getPrototypeOf(value) as object | null) ?? link,
      () =>
        candidatesFor(link, link.typeOf(value)).some(
          (each) =>
            !isOurs(each) &&
            (each.definition?.where ?? !(isWildcard(each.types[0]!) || each.types[0]!.name === "Object")),
        ),
    );
  return {
    declaredFor(type) {
      const found = resolve(type);
      return found.instance && found.candidate && !isOurs(found.candidate)
        ? declaredOf(found.instance, found.candidate.types[0])
        : undefined;
    },
    declaredForValue(value) {
      const instance = mayHaveOwn(value) && find(value);
      return instance && !builtInHeads.has(instance.__classy__!.types) ? declaredOf(instance) : undefined;
    },
    declaredForBoth(a, b) {
      const found = commonInstance(link, [link.typeOf(a), link.typeOf(b)], typeSearch());
      if (!found?.instance) return undefined;
      const [head] = found.candidate!.types;
      if (!builtInHeads.has(found.candidate!.types)) return declaredOf(found.instance, head);
      // One `definst` lists all the primitive types, which does not make them one type.
      return kindOfValue(a) === kindOfValue(b) ? { type: head! } : undefined;
    },
    typeNamed(name) {
      const isNamed = ({ types }: Candidate): boolean => types[0]!.name === name;
      // The index knows all but native classes and predicates by name.
      return (Array.from(indexOf(link).byKey.get(name) ?? []).find(isNamed) ?? link.candidates.find(isNamed))
        ?.types[0];
    },
    lackOf(type) {
      const found = resolve(type);
      return found.instance ? undefined : found.reason();
    },
  };
}

const COLLECTIONS = ["Array", "Set", "Map", "Record"];

const declarations = new WeakMap<Instance, Declared>();

function declaredOf(instance: Instance, head = instance.__classy__!.types[0]!): Declared {
  const derived = madeFrom.get(instance.__classy__?.wider ?? instance)?.declared;
  if (!derived && !declarations.has(instance)) declarations.set(instance, { type: head, instance });
  return derived ?? declarations.get(instance)!;
}

/** A `summon` that needs no resolver does not give an instance in a hole the step that the resolver takes for it. */
function withSteps(type: Type): Type {
  Object.assign(standInOf(type) ?? {}, { classyStep: resolveStandIns });
  type.args.forEach(withSteps);
  return type;
}
