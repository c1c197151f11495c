import { namedType } from "../../../../library/helpers/types/named-type.ts";
import { readType } from "../../../../library/helpers/types/read-type.ts";
import type { Type } from "../../../../library/helpers/types/type.ts";
import type { ClassyClass } from "../../../../library/helpers/values/class-format.ts";
import { classOfTag } from "../../../../library/helpers/values/families.ts";
import { collectionOf } from "./built-ins.ts";
import { anyOf, type Generators, NoGenerator, type Values } from "./context.ts";
import { samplesFor } from "./samples.ts";

/** Values of the type that TypeScript would infer from a default. An empty collection gets small integers. */
export function valuesLike(
  generators: Generators,
  example: unknown,
  depth: number,
  classValues: (generators: Generators, type: Type, depth: number) => Values | undefined,
): Values | undefined {
  const { fc, link } = generators;
  const type = { ...link.typeOf(example), held: undefined };
  if (example === null || example === undefined) throw new NoGenerator("a default that tells no type");
  if (type.kind === "class") {
    const found = classNamed(generators, type.name);
    return samplesFor(generators, found, () => undefined) ?? classValues(generators, found, depth);
  }
  // A default may be cyclic, but its first levels of plain data should vary at any depth of classes.
  if (depth < -4) return undefined;

  const like = (item: unknown): Values | undefined => valuesLike(generators, item, depth - 1, classValues);
  const likeAny = (items: Iterable<unknown>): Values | undefined => {
    const examples = [...items].slice(0, 8);
    return examples.length > 0 ? anyOf(generators, examples.map(like)) : fc.integer({ min: -3, max: 3 });
  };
  if (type.name === "Array" || type.name === "Set") {
    return collectionOf(fc, type.name, () => likeAny(example as Iterable<unknown>));
  }
  if (type.name === "Map") {
    const map = example as Map<unknown, unknown>;
    return collectionOf(fc, "Map", (index) => likeAny(index === 0 ? map.keys() : map.values()));
  }
  if (type.name !== "Record") return generators.valuesOf(type, depth);

  const entries = Object.entries(example);
  if (entries.length === 0) {
    return collectionOf(fc, "Record", (index) =>
      index === 0 ? generators.valuesOf(readType("string"), 0) : likeAny([]),
    );
  }
  const model = entries.map(([key, item]) => [
    key,
    (item === null ? undefined : like(item)) ?? fc.constant(item),
  ]);
  return fc.record(Object.fromEntries(model), { noNullPrototype: true });
}

/** A value has only the tag of its class, so the class is sought among those that have an instance. */
function classNamed({ link, subject }: Generators, tag: string): Type {
  const known = [...subject.types, ...link.candidates.flatMap(({ types }) => types)];
  for (const { kind, value } of known) {
    const found = kind === "class" && classOfTag(value as ClassyClass, tag);
    if (found) return namedType(tag, found, []);
  }
  throw new NoGenerator(tag);
}
