import { defclass } from "classy.macro";

export function kennel(source: { first: number }) {
  const { first } = source;
  return defclass("Dog")`reset(this) { ({ first = 1 } = source) }`;
}
