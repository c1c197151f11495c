import { asObjectType } from "../../../../library/helpers/types/operators.ts";
import { readType } from "../../../../library/helpers/types/read-type.ts";
import { typeName } from "../../../../library/helpers/types/type-name.ts";
import type {
  ObjectType,
  RecursiveType,
  SchemaType,
  Type,
  VariadicType,
} from "../../../../library/helpers/types/type.ts";
import { anything, collectionOf, satisfying, scalarValues } from "./built-ins.ts";
import { familyValues } from "./classes.ts";
import { anyOf, type Generators, NoGenerator, type Values } from "./context.ts";
import { functionValues } from "./functions.ts";
import { withLiterals } from "./literals.ts";
import { samplesFor } from "./samples.ts";
import { objectValues, recursiveValues, schemaValues, variadicValues } from "./structures.ts";

export function newGenerators(
  fc: Generators["fc"],
  link: Generators["link"],
  subject: Generators["subject"],
): Generators {
  const generators: Generators = {
    fc,
    link,
    subject,
    classes: new Map(),
    objects: new Map(),
    fixedFields: new Set(),
    calls: new Map(),
    valuesOf: (type, depth) => valuesOf(generators, type, depth),
  };
  return generators;
}

export function valuesOf(generators: Generators, type: Type, depth: number): Values | undefined {
  const { fc } = generators;
  const inner = (each: Type): Values | undefined => valuesOf(generators, each, depth);
  const samples = samplesFor(generators, type, inner);
  if (samples) return generators.subject.literals ? withLiterals(generators, type, samples) : samples;
  switch (type.kind) {
    case "literal":
      return fc.constant(type.value);
    case "union":
      return anyOf(generators, [...type.args].sort((a, b) => simplicity(b) - simplicity(a)).map(inner));
    case "tuple": {
      const members = type.args.map(inner);
      return members.every((member) => member !== undefined) ? fc.tuple(...members) : undefined;
    }
    case "class":
      return familyValues(generators, type, depth);
    case "unknown":
      return anything(fc);
    case "predicate":
      return satisfying(fc, type);
    case "object":
      return objectValues(generators, type as ObjectType, depth);
    case "variadic":
      return variadicValues(generators, type as VariadicType, depth);
    case "recursive":
      return recursiveValues(generators, type as RecursiveType, depth);
    case "schema":
      return schemaValues(generators, type as SchemaType);
    case "builtin": {
      if (type.name === "Function" && type.args.length > 0) return functionValues(generators, type, depth);
      // Every key of `Record<"a" | "b", V>` must be there.
      const record = asObjectType(type);
      if (record && !record.index) return objectValues(generators, record, depth + 1);
      const argument = (index: number): Values | undefined => inner(type.args[index] ?? readType("number"));
      const scalars = scalarValues(fc, type.name);
      const values = scalars
        ? withLiterals(generators, type, scalars)
        : collectionOf(fc, type.name, argument);
      if (values) return values;
    }
  }
  throw new NoGenerator(type.kind === "dynamic" ? "a type that is not known at run time" : typeName(type));
}

function simplicity({ name }: Type): number {
  return Number(name === "null" || name === "undefined");
}
