import type { Arbitrary } from "fast-check";
import { sameType } from "../../../../library/helpers/types/same-type.ts";
import { typeName } from "../../../../library/helpers/types/type-name.ts";
import type { Type } from "../../../../library/helpers/types/type.ts";
import type { BoundLaw } from "../laws.ts";
import { type Generators, NoGenerator, type Values } from "./context.ts";
import { valuesOf } from "./values.ts";

/** How deep classes nest in a sample. It grows only for a type that has no value so shallow. */
const USUAL_DEPTH = 3;
const MAXIMUM_DEPTH = 16;

/**
 * Independent values are hardly ever equal, so a law such as "equal values have one hash" would hold without
 * being tried. In a share of the runs, arguments of one type are therefore separate copies of one value.
 */
export function argumentsFor(generators: Generators, { parameters }: BoundLaw): Arbitrary<unknown[]> {
  const { fc } = generators;
  const values = parameters.map(({ name, type }) => parameterValues(generators, name, type));
  const independent = fc.tuple(...values);
  const withCopies = parameters.flatMap(({ type }, last) => {
    const twins = [...parameters.keys()].filter((at) => at <= last && sameType(parameters[at]!.type, type));
    if (twins.length < 2) return [];
    const copies = fc.clone(values[last]!, twins.length) as Arbitrary<unknown[]>;
    const args = fc
      .tuple(independent, copies)
      .map(([own, copied]) =>
        own.map((value, at) => (twins.includes(at) ? copied[twins.indexOf(at)] : value)),
      );
    return [{ arbitrary: args, weight: 1 }];
  });
  return fc.oneof({ arbitrary: independent, weight: 4 }, ...withCopies);
}

function parameterValues(generators: Generators, name: string, type: Type): Values {
  if (type.kind === "dynamic") {
    throw new NoGenerator(
      `the parameter ${name}`,
      "Annotate it with type parameters, built-in types and classes",
    );
  }
  for (let depth = USUAL_DEPTH; depth <= MAXIMUM_DEPTH; depth++) {
    const values = valuesOf(generators, type, depth);
    if (values) return values;
  }
  throw new NoGenerator(`${typeName(type)}, whose required fields nest without end`);
}
