import { acceptor } from "../../../../library/helpers/types/acceptor.ts";
import type { TemplateType } from "../../../../library/helpers/types/template-type.ts";
import type {
  ObjectType,
  RecursiveType,
  SchemaType,
  VariadicType,
} from "../../../../library/helpers/types/type.ts";
import { collectionOf, satisfying, scalarValues } from "./built-ins.ts";
import { anyOf, type Generators, type Values } from "./context.ts";

/** An object may hold its own type, so it counts as a level, though it may lie a little below the last class. */
const LOWEST_DEPTH = -3;

export function objectValues(generators: Generators, type: ObjectType, depth: number): Values | undefined {
  const { fc, objects } = generators;
  if (type.name === "object" || type.name === "{}") return scalarValues(fc, "Object");
  if (depth <= LOWEST_DEPTH) return undefined;
  const known = objects.get(type) ?? new Map<number, Values | undefined>();
  objects.set(type, known);
  if (!known.has(depth)) known.set(depth, freshObjectValues(generators, type, depth));
  return known.get(depth);
}

function freshObjectValues(
  generators: Generators,
  { properties, index }: ObjectType,
  depth: number,
): Values | undefined {
  const { fc } = generators;
  const model: Record<string, Values> = {};
  for (const { name, type, optional } of properties) {
    const values = generators.valuesOf(type, depth - 1);
    if (values) model[name] = values;
    else if (!optional) return undefined;
  }
  const requiredKeys = properties.filter(({ optional }) => !optional).map(({ name }) => name);
  const listed = fc.record(model, { requiredKeys, noNullPrototype: true });
  if (!index) return listed;
  const others = collectionOf(fc, "Record", (at) =>
    generators.valuesOf(at === 0 ? index.key : index.type, depth - 1),
  )!;
  return fc.tuple(others, listed).map(([extra, own]) => {
    const unlisted = Object.entries(extra as object).filter(
      ([key]) => !properties.some(({ name }) => name === key),
    );
    return { ...own, ...Object.fromEntries(unlisted) };
  });
}

export function variadicValues(
  generators: Generators,
  type: VariadicType,
  depth: number,
): Values | undefined {
  const { fc } = generators;
  const { items, required, rest, last } = type;
  const listOf = (types: typeof items): Values | undefined => {
    const members = types.map((each) => generators.valuesOf(each, depth));
    return members.every((member) => member !== undefined) ? fc.tuple(...members) : undefined;
  };
  const parts = [
    listOf(items),
    collectionOf(fc, "Array", () => rest && generators.valuesOf(rest, depth)),
    listOf(last),
  ];
  const whole = parts.every((part) => part !== undefined)
    ? fc.tuple(...parts).map((lists) => lists.flat())
    : undefined;
  return anyOf(generators, [
    ...items.slice(required).map((_, count) => listOf(items.slice(0, required + count))),
    whole,
  ]);
}

export function schemaValues({ fc }: Generators, type: SchemaType): Values {
  const { patterns } = type as Partial<TemplateType>;
  if (!patterns) return satisfying(fc, { ...type, value: acceptor(type) });
  const partOf = (part: string, index: number): Values =>
    index % 2 === 0 ? fc.constant(part) : part === "string" ? fc.string() : fc.integer();
  const strings = patterns.map((pattern) => fc.tuple(...pattern.map(partOf)).map((parts) => parts.join("")));
  return fc.oneof(...strings).filter(acceptor(type));
}

export function recursiveValues(
  generators: Generators,
  type: RecursiveType,
  depth: number,
): Values | undefined {
  return depth > LOWEST_DEPTH ? generators.valuesOf(type.target(), Math.min(depth, 1) - 1) : undefined;
}
