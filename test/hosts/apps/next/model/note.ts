import { defclass, definst } from "classy.macro";
import { Eq } from "classy.macro/prelude";
import { Join, Shape } from "./shape";

export const Note = defclass("Note")`
  extends ${Shape};
  deriving ${Eq};
  label(this) {
    return "note " + this.size;
  }
  tear(this): never {
    throw new Error("torn");
  }
`;

definst(Join)`
  for string;
  orphan;
  join(a, b) {
    return a + b;
  }
`;
