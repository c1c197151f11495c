// Each statement has something that a rule would fix, and that a template needs as it is or changed with it.
import { defclass, infix, summon } from "classy.macro";
import { Join, Obj } from "./base.js";

let idx = 0;
const opts = { step: 2 };
const allowed = ["a", "b"];
const doc = "hides a global if it is spelled out";
const str = "s";

const Ctx = defclass`
  extends Obj;
  none = undefined;
  next(this) {
    idx += opts.step;
    return { idx, list: allowed.join("+"), kind: typeof document };
  }
`;

const Maths = defclass`
  static twice(x) {
    return x * 2;
  }
`;

const isAllowed = (name) => allowed.includes(name);
console.log(Ctx.new(), Ctx.next(Ctx.new()), idx, isAllowed("a"), doc, Maths.twice(2));
console.log(infix(Join)`str + "!"`, summon(Join)`string`.join(str, str));

try {
  throw new Error("caught");
} catch (e) {
  const Report = defclass`
    make(this, error) {
      return [error, { e }.e.message];
    }
  `;
  console.log(Report.make(Report.new(), "given"));
}

const letters = ["x", "y"];
for (let i = 0; i < letters.length; i++) {
  console.log(letters[i], defclass("Place")`at = i;`.new().at);
}

const matches = letters.filter((letter) => letter > "a");
console.log(matches[0], defclass("Count")`count = matches.length;`.new().count);
