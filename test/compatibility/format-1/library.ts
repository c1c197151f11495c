import { defclass, definst, deftypeclass } from "classy.macro";
import { Eq, Json } from "classy.macro/prelude";

export const Document = defclass("office/Document")`
  deriving ${Eq}, ${Json};
  title: string;
  tags: string[] = [];
  pages = 1;
  kind(this) { return "document" }
  summary(this) { return this.kind() + " " + this.title }
  format() { return "A4" }
`;

export const Memo = defclass("office/Memo")`
  extends ${Document};
  kind(this) { return "memo" }
`;

export const Signed = defclass("office/Signed")`
  abstract signer(this): string;
`;

export const Describe = deftypeclass`
  abstract describe(value: T): string;
  loud(value: T): string { return this.describe(value).toUpperCase() }
`;
definst(Describe)`for number; describe(value) { return "#" + value }`;
definst(Describe)`for T[]; where T: Describe; describe(items) { return items.map((item) => T.describe(item)).join("+") }`;
definst("office/Print@1")`for Document; print(document) { return "printing " + document.title }`;
