import { defclass } from "classy.macro";
import insurance from "./insured.cjs";
import { Parcel } from "./parcel.js";

export const Crate = defclass`
  extends ${Parcel}, ${insurance.Insured};
  grams = 900;
  price(this) { return super.price() + this.cover }
`;
