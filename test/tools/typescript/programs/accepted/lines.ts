// A family whose subclasses are in other files too, and calls on it that skip nothing.
import { defclass } from "classy.macro";

export const Line = defclass("shop/Line")`
  abstract;
  name = "";
  abstract unit(this): number;
  label(this): string { return this.name }
  total(this): number { return this.unit() * 2 }
  title() { return "Line" }
`;
export const Service = defclass`extends Line; unit(this) { return 1 }`;
export const Basket = defclass`label(this) { return "" } new() { return Basket.struct() }`;
export const Hamper = defclass`extends Basket; label(this) { return Basket.label(this) + "!" }`;
