import type { Class } from "./link-format.ts";

/** A type class of the prelude that needs no resolver. */
export interface Markable {
  __classy__: { admit(owner: Class): () => void };
}

/** A `deriving` clause that only marks its class. If one type class refuses it, no other has taken it. */
export function derives(owner: Class, ...typeClasses: Markable[]): Class {
  for (const enter of typeClasses.map((typeClass) => typeClass.__classy__.admit(owner))) enter();
  return owner;
}
