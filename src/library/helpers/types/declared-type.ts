import type { ClassyClass } from "../values/class-format.ts";
import { readType } from "./read-type.ts";
import type { Field, Type } from "./type.ts";

/** A field's annotation, or the type of a constant default. No other default is made, as it may count or log. */
export function declaredType(owner: Type, { name, type, annotated }: Field): Type {
  const primitive = typeof (owner.value as ClassyClass).__classy__.defaults[name];
  return annotated || primitive === "function" || primitive === "object" ? type : readType(primitive);
}
