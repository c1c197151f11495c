import type { Law, TypeClass } from "../../../library/helpers/typeclasses/format/links.ts";
import { describedScope } from "../../../library/helpers/types/described-forms.ts";
import { readType } from "../../../library/helpers/types/read-type.ts";
import type { Type } from "../../../library/helpers/types/type.ts";
import { applied } from "./generators/constructors.ts";
import { subjectsOf } from "./subjects.ts";

/** One way to give a law's type parameters types. */
export interface Specialised {
  /** Names the instances that it was given: ` with Applicative for Option`. */
  readonly suffix: string;
  readonly parameters: readonly { readonly name: string; readonly type: Type }[];
}

type Bindings = ReadonlyMap<string, Type>;

/**
 * A law cannot look into an `A`, so any type will do, and strings are equal however it compares them. A parameter
 * such as `Applicative<G>` gets each lawful instance in turn, which also gives `G`.
 */
export function specialise(law: Law, bindings: Bindings): Specialised[] {
  const parameters = law.parameters.map(([name, syntax]) => ({
    name,
    type: readType(syntax, describedScope()),
  }));
  return withInstances({ suffix: "", parameters }, bindings);
}

function withInstances({ suffix, parameters }: Specialised, bindings: Bindings): Specialised[] {
  const wanted = parameters.find(
    ({ type }) =>
      type.kind === "typeclass" &&
      type.args.every(({ kind, name }) => kind === "variable" && !bindings.has(name)),
  );
  const subjects = wanted ? subjectsOf((wanted.type.value as TypeClass).__classy__) : [];
  const choices = subjects.flatMap((subject) => {
    const concrete = subject.make();
    if (typeof concrete === "string" || subject.isLawless) return [];
    const instance: Type = {
      kind: "literal",
      name: subject.name,
      args: [],
      lineage: [],
      value: concrete.instance,
    };
    return withInstances(
      {
        suffix: `${suffix} with ${subject.link.name} for ${subject.name}`,
        parameters: parameters.map((each) => (each === wanted ? { name: each.name, type: instance } : each)),
      },
      new Map([
        ...bindings,
        ...wanted!.type.args.map(({ name }, index) => [name, concrete.types[index]!] as const),
      ]),
    );
  });
  if (choices.length > 0) return choices;
  return [{ suffix, parameters: parameters.map(({ name, type }) => ({ name, type: bind(type, bindings) })) }];
}

function bind(type: Type, bindings: Bindings): Type {
  const args = type.args.map((argument) => bind(argument, bindings));
  if (type.kind !== "variable") return args.length > 0 ? { ...type, args } : type;
  const bound = bindings.get(type.name);
  if (args.length === 0) return bound ?? readType("string");
  return args.length === 1 ? applied(bound ?? readType("Array"), args[0]!) : readType("?");
}
