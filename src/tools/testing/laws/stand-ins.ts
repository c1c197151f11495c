import type { TypeClassLink } from "../../../library/helpers/typeclasses/format/links.ts";
import { resolveTypes } from "../../../library/helpers/typeclasses/resolving/summon.ts";
import { readType, substitute } from "../../../library/helpers/types/read-type.ts";
import { typeName } from "../../../library/helpers/types/type-name.ts";
import type { Type } from "../../../library/helpers/types/type.ts";
import type { ClassyClass } from "../../../library/helpers/values/class-format.ts";
import { ancestryOf } from "./ancestry.ts";
import { isDeclaredLawless } from "./waivers.ts";

const BASIC_TYPES = ["number", "string", "boolean", "bigint", "Date"];
const MAXIMUM_CHOICES = 1000;

/** The types with a concrete one in place of each variable, in every way, the most promising first. */
export function* concreteChoices(link: TypeClassLink, declared: Type[]): Generator<Type[]> {
  const types = declared.map(withArguments);
  const variables = [...new Set(types.flatMap(variablesIn))];
  const standIns = variables.length > 0 ? standInsFor(link) : [];
  const count = Math.min(standIns.length ** variables.length, MAXIMUM_CHOICES);
  for (let choice = 0; choice < count; choice++) {
    const pick = (position: number): Type =>
      standIns[Math.floor(choice / standIns.length ** position) % standIns.length]!;
    const bindings = new Map(variables.map((variable, position) => [variable, pick(position)]));
    yield types.map((type) => substitute(type, bindings));
  }
}

/** `Box` becomes `Box<T>`, and `Record<K, V>` becomes `Record<string, V>`. */
function withArguments(type: Type): Type {
  const parameters = type.kind === "class" ? (type.value as ClassyClass).__classy__.parameters : undefined;
  const args = type.args.length > 0 ? type.args : (parameters ?? []).map((name) => readType(`$${name}`));
  const hasFreeKey = type.kind === "builtin" && type.name === "Record" && args[0]?.kind === "variable";
  return {
    ...type,
    args: args.map((each, index) => (hasFreeKey && index === 0 ? readType("string") : withArguments(each))),
  };
}

function variablesIn(type: Type): string[] {
  return type.kind === "variable" ? [type.name] : type.args.flatMap(variablesIn);
}

/** A derived instance does not say what it needs of its type arguments, so those with an instance come first. */
function standInsFor(link: TypeClassLink): Type[] {
  const prerequisites = link.candidates.flatMap(({ definition }) => definition?.where?.links ?? []);
  const declared = [...new Set([link, ...prerequisites])]
    .flatMap(({ candidates }) => candidates.flatMap(({ types }) => types))
    .filter((type) => type.kind !== "unknown" && variablesIn(withArguments(type)).length === 0);
  const basic = BASIC_TYPES.map((name) => readType(name));
  const hasInstance = (type: Type): boolean =>
    link.parameters.length === 1 && resolveTypes(link, [type]).instance !== undefined;
  const all = [...basic.filter(hasInstance), ...declared, ...basic.filter((type) => !hasInstance(type))];
  // `Array<T>` keeps its laws only where `T` does.
  const waived = new Set(
    [...new Set([link, ...prerequisites].flatMap(ancestryOf))]
      .flatMap(({ candidates }) => candidates.filter(isDeclaredLawless))
      .map(({ types }) => typeName(types[0]!)),
  );
  return [
    ...all.filter((type) => !waived.has(typeName(type))),
    ...all.filter((type) => waived.has(typeName(type))),
  ];
}
