import { defclass, definst } from "classy.macro";

export const Weight = defclass`grams = 0; encode(this) { return this.grams + "g" }`;
definst("wire/Encode@1")`for Weight`;
