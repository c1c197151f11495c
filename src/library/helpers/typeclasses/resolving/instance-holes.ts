import { standInFor, standInOf, withoutStandIns } from "../../types/stand-ins.ts";
import type { StandIn, Type } from "../../types/type.ts";
import type { Instance, Provider, Resolution, Search, TypeClassLink } from "../format/links.ts";
import { adaptReleased, linksReached } from "../released.ts";

type AdmittingLink = TypeClassLink & { holes?: WeakMap<object, StandIn>; holeCount?: number };

/** Anything but an instance is passed on as it is. */
export function instanceHole(value: unknown, link: AdmittingLink): unknown {
  const known = link.holes?.get(value as object);
  const standIn = known ?? standInFor(value);
  if (!standIn) return value;
  // A derived instance keeps what it built for each stand-in, and a function may make a new one on every call.
  const isCrowded = !known && (link.holeCount = (link.holeCount ?? 0) + 1) % 200 === 0;
  for (const each of linksReached(link)) {
    adaptReleased(each, "admitsHoles", resolveStandIns);
    if (isCrowded) each.invalidate();
  }
  (link.holes ??= new WeakMap()).set(standIn.given, Object.assign(standIn, { classyStep: resolveStandIns }));
  return standIn;
}

export function resolveStandIns(
  link: TypeClassLink,
  types: Type[],
  search: Search,
  resolve: Provider,
): Resolution {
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
  const plain = resolve(
    types.map((type) => withoutStandIns(type)),
    search,
  );
  return found.instance && plain.instance && found.candidate === plain.candidate && !link.prove
    ? found
    : plain;
}

/** Zero only if the types hold none. */
export function standInUses(types: Type[]): number {
  return types.reduce((sum, type) => sum + (standInOf(type)?.uses ?? standInUses(type.args)), 0);
}

export function servesAs(instance: Instance, wanted: TypeClassLink): boolean {
  const leadsThere = (link: TypeClassLink): boolean =>
    link === wanted ||
    link.superclasses.some(({ link: above, indexes }) => indexes[0] === 0 && leadsThere(above));
  if (instance.__classy__) return leadsThere(instance.__classy__.link);
  return wanted.methods.size > 0 && Array.from(wanted.methods.keys()).every((name) => name in instance);
}
