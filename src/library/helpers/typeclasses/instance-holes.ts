import { acceptor } from "./acceptor.ts";
import type { Instance, TypeClassLink } from "./format/links.ts";
import type { Type } from "./format/types.ts";
import { readType, substitute } from "./read-type.ts";

/**
 * What an instance in a hole of `summon` is read as: a predicate, which no other type is the same as. So nothing that
 * is kept for its type can be taken for it, or the other way round, in any version of the resolver.
 */
export interface StandIn {
  (value: unknown): boolean;
  given: Instance;
  type: Type;
  /** Starts at 1, and goes up each time that the instance is handed out. */
  uses: number;
}

type AdmittingLink = TypeClassLink & { standIns?: WeakMap<object, StandIn>; standInCount?: number };

/** Anything but an instance is passed on as it is. A copy of an instance has no link, and is known by its functions. */
export function instanceHole(value: unknown, link: AdmittingLink): unknown {
  const given = value as Instance;
  const details = given?.__classy__;
  const members = !details && typeof given === "object" ? Object.values(given ?? {}) : [];
  const isInstance = details
    ? details.kind === "instance" && details.types.length === 1
    : members.length > 0 && members.every((member) => typeof member === "function");
  if (!isInstance) return value;

  const isNew = !link.standIns?.has(given);
  // A derived instance keeps what it built for each stand-in, and a function may make a new one on every call.
  const isCrowded = isNew && (link.standInCount = (link.standInCount ?? 0) + 1) % 200 === 0;
  const reached = new Set([link]);
  reached.forEach((each) => {
    if (!each.standIns) admitStandIns(each);
    if (isCrowded) each.invalidate();
    for (const superclass of each.superclasses) reached.add(superclass.link);
    for (const { definition } of each.candidates)
      definition?.where?.links.forEach((needed) => reached.add(needed));
  });
  if (isNew) {
    const type = details ? substitute(details.types[0]!, new Map()) : readType("?");
    // Bound, since a function with a prototype may be taken for a class.
    link.standIns!.set(given, Object.assign(acceptor(link, type).bind(null), { given, type, uses: 1 }));
  }
  return link.standIns!.get(given);
}

export function admitStandIns(link: AdmittingLink): void {
  const { resolve } = link;
  link.standIns = new WeakMap();
  link.resolve = (types, search) => {
    const before = standInUses(types);
    if (before === 0) return resolve(types, search);
    const standIn = types.length === 1 && standInOf(types[0]!);
    if (standIn && servesAs(standIn.given, link)) {
      standIn.uses++;
      return { instance: standIn.given };
    }
    const found = resolve(types, search);
    if (found.instance && standInUses(types) > before) return found;
    // It was no prerequisite here, so its type decides. A derived instance may yet need it for a field.
    const plain = resolve(types.map(withoutStandIns), search);
    return found.instance && plain.instance && found.candidate === plain.candidate && !link.prove
      ? found
      : plain;
  };
}

export function standInOf({ kind, value }: Type): StandIn | undefined {
  return kind === "predicate" && (value as StandIn).given ? (value as StandIn) : undefined;
}

/** Zero only if the types hold none. */
export function standInUses(types: Type[]): number {
  return types.reduce((sum, type) => sum + (standInOf(type)?.uses ?? standInUses(type.args)), 0);
}

export function withoutStandIns(type: Type): Type {
  return (
    standInOf(type)?.type ?? (standInUses([type]) ? { ...type, args: type.args.map(withoutStandIns) } : type)
  );
}

export function servesAs(instance: Instance, wanted: TypeClassLink): boolean {
  const leadsThere = (link: TypeClassLink): boolean =>
    link === wanted ||
    link.superclasses.some(({ link: above, indexes }) => indexes[0] === 0 && leadsThere(above));
  if (instance.__classy__) return leadsThere(instance.__classy__.link);
  return wanted.methods.size > 0 && Array.from(wanted.methods.keys()).every((name) => name in instance);
}
