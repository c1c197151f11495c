import { subjectNames } from "../helpers/typeclasses/calling/subjects.ts";
import { checkTypeCount, typeClassLink } from "../helpers/typeclasses/defining/type-class-link.ts";
import type {
  Candidate,
  Instance,
  Resolution,
  Search,
  TypeClassLink,
} from "../helpers/typeclasses/format/links.ts";
import { sourceOf } from "../helpers/typeclasses/instances/register.ts";
import { linksReached } from "../helpers/typeclasses/released.ts";
import { withStructures } from "../helpers/typeclasses/resolving/structures.ts";
import { resolveTypes } from "../helpers/typeclasses/resolving/summon.ts";
import { typeNames } from "../helpers/types/type-name.ts";
import type { Type } from "../helpers/types/type.ts";
import type { Methods } from "../helpers/values/class-format.ts";
import { combinedTypes, declaredInstances } from "./declared.ts";
import { type OwnProperties, withPropertiesOf } from "./properties.ts";
import { readTypeText } from "./type-text.ts";

/** The methods of a type class, for a type that is only known when the program runs. */
export type Reflected<TypeClass> = {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the type is not known until the program runs
  [Name in MethodsOf<TypeClass>]: (...args: any[]) => ReturnedBy<TypeClass[Name]>;
};
type MethodsOf<TypeClass> = Exclude<keyof TypeClass, "__classy__" | StaticsOf<TypeClass>>;
type StaticsOf<TypeClass> = TypeClass extends { __classy__: { statics: infer Names extends string } }
  ? string extends Names
    ? never
    : Names
  : never;
type Cast<TypeClass, Values> = Reflected<TypeClass> &
  (Values extends [infer Value] ? OwnProperties<Value, MethodsOf<TypeClass>> : unknown);
type ReturnedBy<Method> = Method extends (...args: never[]) => infer Result ? Result : unknown;

/** The instance for a type written as text, such as `"Array<number>"`. */
export function lookup<TypeClass extends object>(
  typeClass: TypeClass,
  type: string,
): Reflected<TypeClass> | undefined {
  const link = typeClassLink(typeClass, "The first argument of lookup");
  const types = readTypeText(link, type);
  if (!types) return undefined;
  checkTypeCount(link, types);
  if (!link.objects) linksReached(link).forEach(withStructures);
  return resolveTypes(link, types).instance as Reflected<TypeClass> | undefined;
}

/** A new map from type name to instance. In `Array<T>`, the instance for `T` is found by value. */
export function instances<TypeClass extends object>(typeClass: TypeClass): Map<string, Reflected<TypeClass>> {
  const link = typeClassLink(typeClass, "The argument of instances");
  const found = new Map<string, Reflected<TypeClass>>();
  for (const { name, types, candidate } of declaredInstances(link)) {
    const search: Search = { stack: [] };
    const match = candidate.match(types, search);
    const instance = match && candidate.apply(types, match, search).instance;
    if (instance && !found.has(name)) found.set(name, instance as Reflected<TypeClass>);
  }
  for (const types of combinedTypes(link)) {
    const name = subjectNames(types);
    const instance = !found.has(name) && resolveTypes(link, types).instance;
    if (instance) found.set(name, instance as Reflected<TypeClass>);
  }
  return found;
}

/** Whether there is an instance for a value; one value for each type parameter. */
export function has(typeClass: object, ...values: unknown[]): boolean {
  const link = typeClassLink(typeClass, "The first argument of has");
  return resolveValues(link, values).instance !== undefined;
}

/** The methods with the value bound, `cast(Show, 3).show()`, and the value's own properties that no method hides. */
export function cast<TypeClass extends object, Values extends unknown[] = unknown[]>(
  typeClass: TypeClass,
  ...values: Values
): Cast<TypeClass, Values> {
  const link = typeClassLink(typeClass, "The first argument of cast");
  const found = resolveValues(link, values);
  if (!found.instance) throw new TypeError(`cast: ${found.reason()}`);
  const bound = bindValues(link, found.instance, values);
  return (values.length === 1 ? withPropertiesOf(values[0], bound) : bound) as Cast<TypeClass, Values>;
}

/** In a method of an instance for `ancestor`, given its `this`: the class that was asked for, which may be a subclass. */
export function classAskedFor<Class extends object>(instance: object, ancestor: Class): Class {
  const details = (instance as Instance | undefined)?.__classy__;
  if (details?.kind !== "instance")
    throw new TypeError(
      "The first argument of classAskedFor is not an instance. Pass `this`, in a method of a definst",
    );
  const index = details.types.findIndex(({ value }) => value === ancestor);
  return (details.asked?.[index]?.value as Class | undefined) ?? ancestor;
}

/** Each candidate for a value, and why it won or lost. */
export function explain(typeClass: object, ...values: unknown[]): string {
  const link = typeClassLink(typeClass, "The first argument of explain");
  checkTypeCount(link, values);
  const types = values.map(link.typeOf);
  const verdicts = new Map<Candidate, string>();
  const outcome = describeOutcome(link, types, verdicts);
  const packages = new Set(link.candidates.flatMap(({ source }) => source?.().split(":").slice(0, -1) ?? []));
  const lines = link.candidates.map((candidate) => {
    const place = candidate.origin
      ? ` (${packages.size > 1 ? sourceOf(candidate) : candidate.origin()})`
      : "";
    return `  ${typeNames(candidate.types)}${place}: ${verdicts.get(candidate) ?? "does not match"}`;
  });
  return [`${link.name} for ${subjectNames(types)}: ${outcome}`, ...lines].join("\n");
}

function describeOutcome(link: TypeClassLink, types: Type[], verdicts: Map<Candidate, string>): string {
  try {
    const found = link.resolve(types, {
      stack: [],
      thorough: true,
      trace: (candidate, verdict) => verdicts.set(candidate, verdict),
    });
    if (!found.instance) return `there is ${found.reason()}`;
    if (!found.candidate) return link.prove ? "it is proved" : "it has the instances of every superclass";
    verdicts.set(found.candidate, "won: it is the most specific that applies");
    return `the instance for ${typeNames(found.candidate.types)}`;
  } catch (error) {
    if (Array.from(verdicts.values()).includes("tied")) return (error as Error).message;
    throw error;
  }
}

function resolveValues(link: TypeClassLink, values: unknown[]): Resolution {
  checkTypeCount(link, values);
  const search: Search = { stack: [], thorough: true };
  return values.length === 1 ? link.find(values[0], search) : link.resolve(values.map(link.typeOf), search);
}

function bindValues(link: TypeClassLink, instance: Instance, values: unknown[]): Methods {
  const bound: Methods = {};
  for (const [name, { picks = [] }] of Array.from(link.methods)) {
    const places = picks
      .map((pick, index) => ({ pick, value: values[index] }))
      .sort((a, b) => a.pick - b.pick);
    bound[name] = (...args) => {
      for (const { pick, value } of places) {
        args.length = Math.max(args.length, pick);
        args.splice(pick, 0, value);
      }
      return instance[name]!(...args);
    };
  }
  return bound;
}
