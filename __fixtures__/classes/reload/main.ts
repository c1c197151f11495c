import { defclass } from "classy.macro";
import { Shape, Square } from "./base.js";

function attempt(action: () => unknown) {
  try {
    return action();
  } catch (error) {
    return String(error);
  }
}

const evaluateModule = (version: number) => defclass("Circle")`
  extends ${Shape};
  name(this) { return "circle " + version }
`;

const old = evaluateModule(1).new();
evaluateModule(2);
console.log(Shape.dispatch.name(old));

const extend = (parent: unknown) => attempt(() => defclass("Square")`extends ${parent};`.new());
console.log(extend(Square));
console.log(extend(Shape));
console.log(extend(class {}));
console.log(extend(new Date()));
console.log(extend(undefined));
console.log(extend({ is() {} }));
console.log(extend({ ...Shape, __classy__: { version: 2 } }));
