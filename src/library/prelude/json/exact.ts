import type { Instance } from "../../helpers/typeclasses/format/links.ts";
import { objectShape } from "../../helpers/typeclasses/resolving/structures.ts";
import { resolveTypes } from "../../helpers/typeclasses/resolving/summon.ts";
import { asObjectType, isRecordType } from "../../helpers/types/operators.ts";
import { literalType } from "../../helpers/types/simple-types.ts";
import type { Type } from "../../helpers/types/type.ts";
import type { Methods } from "../../helpers/values/class-format.ts";
import { type Codec, codecOf, linkOf } from "./codec.ts";
import { expected } from "./error.ts";
import { objectCodec } from "./objects.ts";
import { shapes } from "./shapes.ts";
import { checkedByValue } from "./untyped.ts";

/**
 * The usual search gives `"invoice"` the instance for any string, and `Record<"a", V>` the one for any keys. That
 * suits a type class that only looks at values, but `decode` makes them, so here such an answer is narrowed.
 */
export function resolveExactly(typeClass: object): void {
  const link = linkOf(typeClass);
  const { resolve } = link;
  const prelude = link.candidates[0]!.source;

  function narrowed(type: Type, codec: Codec): [Codec, { type: Type }] | undefined {
    if (type.kind === "literal") return [literalCodec(type.value, codec), { type }];
    const [key, item] = type.args;
    if (!isRecordType(type) || !key || /dynamic|unknown/.test(key.kind) || key.name === "string")
      return undefined;
    const { name, type: object, properties } = objectShape(link, asObjectType(type)!);
    const shape = { name, type: object, properties, others: resolveTypes(link, [item!]).instance! };
    return [objectCodec(typeClass, shape), shape];
  }

  link.resolve = (types, search) => {
    const type = types[0]!;
    const found = resolve(types, search);
    if (!found.instance || type.held || /dynamic|variable/.test(type.kind)) return found;
    const widerShape = shapes.get(found.instance.__classy__?.wider ?? {});
    if (widerShape) shapes.set(found.instance, widerShape);
    const build = (codec: Codec, served = type): Instance =>
      link.assemble({}, codec as unknown as Methods, [], [served]);
    if (found.instance === link.byValue())
      return { instance: build(checkedByValue(link, type), { ...type, kind: "dynamic" }) };
    // A literal may also have found the instance that was derived for a union of which it is a member.
    if (found.candidate?.source !== prelude && !(type.kind === "literal" && shapes.has(found.instance)))
      return found;
    const [codec, shape = { type }] = narrowed(type, codecOf(found)) ?? [];
    const instance = codec ? build(codec, shape.type) : found.instance;
    shapes.set(instance, shape);
    return { ...found, instance };
  };
}

function literalCodec(literal: unknown, wider: Codec): Codec {
  const { name } = literalType(literal);
  const written = wider.encode(literal);
  return {
    encode: (value) => (value === literal ? written : expected(name, value)),
    decode: (data) => (data === written ? literal : expected(name, data)),
  };
}
