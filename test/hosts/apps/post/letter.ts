import { defclass } from "classy.macro";
import { euros } from "./money.js";
import { Parcel } from "./parcel.js";

// Both imports are named only in template text, so a TypeScript strip takes them for unused.
export const Letter = defclass`
  extends Parcel;
  to: string;
  label(this): string { return "Letter to " + this.to + " " + euros(this.price()) }
  open(this): never { throw new Error("sealed") }
`;
