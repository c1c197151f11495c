import { defclass, definst } from "classy.macro";
import { Eq, Hash, Ord as Order, Show } from "classy.macro/prelude";

export const Item = defclass`
  deriving Order, ${Hash}, Show;
  size: number | string = 0;
  @skip(Eq) note = "";
`;
export const Gift = defclass`extends Item; was "Present"; to?: string;`;

export const Price = defclass`cents = 0;`;
export const Offer = defclass`extends Price;`;
definst(Show)`for Price; show(price) { return price.cents + "c" }`;
definst(Eq)`for Price; equal(a, b) { return a.cents === b.cents } notEqual() { return "own" }`;
