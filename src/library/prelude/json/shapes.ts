import type { Type } from "../../helpers/types/type.ts";
import type { Codec } from "./codec.ts";

/** What each of the prelude's instances was made from, for `codec` to read. One that a user wrote is not here. */
export const shapes = new WeakMap<object, { type: Type }>();

export function madeFrom<T>(instance: object, shape: { type: Type }, codec: Codec<T>): Codec<T> {
  shapes.set(instance, shape);
  return codec;
}
