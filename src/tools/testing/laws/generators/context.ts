import type * as FastCheck from "fast-check";
import type { TypeClassLink } from "../../../../library/helpers/typeclasses/format/links.ts";
import type { Type } from "../../../../library/helpers/types/type.ts";
import type { Concrete } from "../subjects.ts";

export type Values = FastCheck.Arbitrary<unknown>;

/** The calls of one generated function, each once. */
export type Calls = Map<string, { readonly args: unknown[]; readonly result: unknown }>;

/** What the generators for one instance share. */
export interface Generators {
  readonly fc: typeof FastCheck;
  readonly link: TypeClassLink;
  readonly subject: Concrete;
  /** By class and depth, or a class with several fields of its own type would be built exponentially often. */
  readonly classes: Map<string, Values | undefined>;
  readonly objects: Map<Type, Map<number, Values | undefined>>;
  readonly fixedFields: Set<string>;
  /** By generated function, for the run in progress. */
  readonly calls: Map<object, Calls>;
  /** Values in which classes nest at most `depth` deep, if there are any. Throws a `NoGenerator`. */
  valuesOf(type: Type, depth: number): Values | undefined;
}

export class NoGenerator extends Error {
  constructor(what: string, advice = "Give the instance `@samples arbitrary(fc) { … }`") {
    super(`there is no generator for ${what}. ${advice}`);
  }
}

/** Any of those that exist. A counterexample shrinks towards the first. */
export function anyOf({ fc }: Generators, choices: (Values | undefined)[]): Values | undefined {
  const present = choices.filter((choice) => choice !== undefined);
  return present.length > 1 ? fc.oneof({ withCrossShrink: true }, ...present) : present[0];
}
