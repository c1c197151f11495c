import type { TypeClassLink } from "../../helpers/typeclasses/format/links.ts";
import type { ProductShape } from "../../helpers/typeclasses/format/shapes.ts";
import { resolveTypes } from "../../helpers/typeclasses/resolving/summon.ts";
import { acceptor } from "../../helpers/types/acceptor.ts";
import { readType } from "../../helpers/types/read-type.ts";
import { typeName } from "../../helpers/types/type-name.ts";
import type { Type } from "../../helpers/types/type.ts";
import { type Codec, codecOf, linkOf } from "./codec.ts";
import { expected } from "./error.ts";

type Field = ProductShape["fields"][number];

export function fieldCodec(typeClass: object, field: Field): Codec {
  const link = linkOf(typeClass);
  const type = inferredType(link, field);
  const instance = type && resolveTypes(link, [type]).instance;
  if (!instance) return codecOf(field);

  const codec = codecOf({ instance });
  const accepts = acceptor(type);
  const advice = ". The field has the type of its default: annotate it to allow another";
  return Object.assign(Object.create(codec) as Codec, {
    encode: (value: unknown) =>
      accepts(value) ? codec.encode(value) : expected(typeName(type), value, advice),
  });
}

/** With no annotation, a field has the type of its default, as in TypeScript: `count = 0` refuses a string. */
export function inferredType(link: TypeClassLink, field: Field): Type | undefined {
  const isInferred = field.type.kind === "dynamic" && !field.annotated && !field.required;
  return isInferred ? typeOfDefault(link, field.default) : undefined;
}

function typeOfDefault(link: TypeClassLink, makeDefault: () => unknown): Type | undefined {
  let value: unknown;
  try {
    value = makeDefault();
  } catch {
    // A default that cannot be made here tells nothing, and need not be made while the data has the field.
    return undefined;
  }
  return typeOfExample(link, value);
}

function typeOfExample(link: TypeClassLink, value: unknown): Type | undefined {
  if (value === null || value === undefined) return undefined;
  const held = link.typeOf(value);
  if (held.kind !== "builtin") {
    // The class that has the instance, so that `pet = Dog.new()` may later hold a `Cat`.
    const found = link.resolve([held], { stack: [] });
    const declared = found.instance && found.candidate?.types[0];
    return declared?.kind === held.kind ? { ...declared, args: [] } : undefined;
  }
  const type = { ...held, held: undefined };
  if (held.name !== "Array" && held.name !== "Set") return type;
  const kinds = new Set(Array.from(value as Iterable<unknown>, (item) => typeof item));
  const [kind = "object"] = Array.from(kinds);
  return kinds.size === 1 && kind !== "object" && kind !== "function"
    ? { ...type, args: [readType(kind)] }
    : type;
}
