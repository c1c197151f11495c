import { defclass, definst, deftypeclass } from "classy.macro";
import { Describe, Document, Signed } from "./library.js";

export const Contract = defclass("legal/Contract")`
  extends ${Document}, ${Signed};
  pages = 12;
  on: Date = new Date(0);
  kind(this) { return "signed " + super.kind() }
  signer(this) { return "a notary" }
`;

export const Print = deftypeclass("office/Print@1")`abstract print(value: T): string;`;
definst(Describe)`for Contract; describe(contract) { return "contract " + contract.title }`;
