import { resolveTypes } from "../../../../library/helpers/typeclasses/resolving/summon.ts";
import { describedFields, relativeArguments } from "../../../../library/helpers/types/described-fields.ts";
import { typeName } from "../../../../library/helpers/types/type-name.ts";
import type { Field, Type } from "../../../../library/helpers/types/type.ts";
import type { ClassyClass } from "../../../../library/helpers/values/class-format.ts";
import { familyTypes } from "../../../../library/reflect/declared.ts";
import { passingValues } from "./checked.ts";
import { anyOf, type Generators, NoGenerator, type Values } from "./context.ts";
import { valuesLike } from "./examples.ts";
import { samplesFor } from "./samples.ts";

/** Values of the class and of its loaded subclasses. */
export function familyValues(generators: Generators, type: Type, depth: number): Values | undefined {
  if (depth <= 0) return undefined;
  const members = familyTypes(type)
    .map((member) => ({ ...member, args: relativeArguments(type, member.value as ClassyClass) }))
    .filter(
      (member) => !isAbstract(member) && (member.name === type.name || isCovered(generators, type, member)),
    );
  const inner = (argument: Type): Values | undefined => generators.valuesOf(argument, depth - 1);
  if (members.length === 0) {
    throw new NoGenerator(`the abstract class ${type.name}`, "Import the modules of its subclasses");
  }
  return anyOf(
    generators,
    members.map((member) => samplesFor(generators, member, inner) ?? classValues(generators, member, depth)),
  );
}

function isAbstract(type: Type): boolean {
  return (type.value as ClassyClass).__classy__.abstract !== undefined;
}

/** A law's own `T` leaves out the subclasses that have instances of their own, which are checked on their own. */
function isCovered({ link, subject: { types, candidate } }: Generators, type: Type, member: Type): boolean {
  if (type !== types[0] || types.length > 1 || !candidate) return true;
  if (candidate.definition?.derive) return isAbstract(type);
  const found = resolveTypes(link, [member]);
  return !found.instance || found.candidate === candidate;
}

function classValues(generators: Generators, type: Type, depth: number): Values | undefined {
  const { fc, classes } = generators;
  if (depth <= 0) return undefined;
  const key = `${depth} ${typeName(type)}`;
  if (classes.has(key)) return classes.get(key);
  const fields = describedFields(type).map((field) => ({
    field,
    values: fieldValues(generators, type, field, depth - 1),
  }));
  const isPossible = fields.every(({ field, values }) => values !== undefined || !field.required);
  const { struct } = type.value as ClassyClass;
  const inputs = fc.tuple(...fields.map((each) => each.values ?? fc.constant(undefined)));
  const make = (given: unknown[]): unknown =>
    struct(Object.fromEntries(fields.map(({ field }, index) => [field.name, given[index]])));
  classes.set(key, isPossible ? passingValues(generators, type.value, inputs, make) : undefined);
  return classes.get(key);
}

function fieldValues(generators: Generators, owner: Type, field: Field, depth: number): Values | undefined {
  try {
    return field.annotated || field.required
      ? generators.valuesOf(field.type, depth)
      : valuesLike(generators, field.default(), depth, classValues);
  } catch (error) {
    if (!(error instanceof NoGenerator)) throw error;
    if (!field.required) return void generators.fixedFields.add(`${owner.name}.${field.name}`);
    const place = `the field ${owner.name}.${field.name}`;
    if (typeName(field.type).includes("unknown")) {
      throw new NoGenerator(
        place,
        "Name an imported class in a hole, or give the instance `@samples arbitrary(fc) { … }`",
      );
    }
    throw new NoGenerator(`${place}: ${typeName(field.type)}`);
  }
}
