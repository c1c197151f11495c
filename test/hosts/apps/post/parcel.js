import { defclass } from "classy.macro";

export const Parcel = defclass`
  grams = 100;
  price(this) { return this.grams * 2 }
  label(this) { return this.__struct__ + " " + this.price() }
`;
