import type { Instance } from "../../../../library/helpers/typeclasses/format/links.ts";
import { resolveTypes } from "../../../../library/helpers/typeclasses/resolving/summon.ts";
import { sameType } from "../../../../library/helpers/types/same-type.ts";
import { typeNames } from "../../../../library/helpers/types/type-name.ts";
import type { Type } from "../../../../library/helpers/types/type.ts";
import { passingValues } from "./checked.ts";
import { constructorOf } from "./constructors.ts";
import type { Generators, Values } from "./context.ts";

type ValuesOf = (type: Type) => Values | undefined;

/** The `@samples` of the instance in hand for its own types, and of the global instance for a field or an item. */
export function samplesFor(generators: Generators, type: Type, valuesOf: ValuesOf): Values | undefined {
  const { link, subject } = generators;
  const position = subject.types.findIndex((own) => own === constructorOf(type) || sameType(own, type));
  const types = subject.types.map((own) => (own === constructorOf(type) ? type : own));
  const own = position < 0 ? undefined : samplesOf(generators, subject.instance, types, valuesOf)[position];
  if (own || link.parameters.length > 1 || type.kind === "dynamic") return own;
  return samplesOfExact(generators, resolveTypes(link, [type]).instance, type, valuesOf);
}

/** The samples of an ancestor, or of `unknown`, need not be of this type. */
function samplesOfExact(
  generators: Generators,
  instance: Instance | undefined,
  type: Type,
  valuesOf: ValuesOf,
): Values | undefined {
  const declared = instance?.__classy__?.types[0];
  const isExact =
    declared?.kind === type.kind &&
    (type.kind === "union" ? sameType(declared, type) : declared.name === type.name);
  return isExact ? samplesOf(generators, instance!, [type], valuesOf)[0] : undefined;
}

/** One for each type parameter, where the instance has it. */
function samplesOf(
  generators: Generators,
  instance: Instance,
  types: Type[],
  valuesOf: ValuesOf,
): (Values | undefined)[] {
  const { link, samples, via } = instance.__classy__!;
  if (samples) {
    // Only as many as the method asks for, since the others may have no generator.
    const args = types.flatMap((type) => (type.kind === "union" ? [] : type.args));
    const given = args.slice(0, Math.max(samples.length - 1, 0)).map(valuesOf);
    if (given.includes(undefined)) return [];
    const made = [samples(generators.fc, ...given)].flat() as Partial<Values>[];
    if (made.some((each) => typeof each?.generate !== "function")) {
      throw new TypeError(
        `@samples of ${link.name} for ${typeNames(types)} must return a fast-check arbitrary`,
      );
    }
    return made as Values[];
  }
  const target = via?.instance.__classy__;
  if (via && target) {
    return samplesOf(generators, via.instance, target.types, valuesOf).map(
      (values) => values && passingValues(generators, types[0]!.value, values, via.from),
    );
  }
  if (types.length > 1) return [];
  for (const { link: above, indexes } of link.superclasses) {
    if (indexes.length !== 1 || indexes[0] !== 0) continue;
    const inherited = samplesOfExact(generators, resolveTypes(above, types).instance, types[0]!, valuesOf);
    if (inherited) return [inherited];
  }
  return [];
}
