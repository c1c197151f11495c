import { defclass } from "classy.macro";

function attempt(action: () => unknown) {
  try {
    return action();
  } catch (error) {
    return String(error);
  }
}

import { Solid } from "./base.js";

console.log(attempt(() => defclass("Open")`extends Solid;`));
console.log(attempt(() => defclass("Static")`extends Solid; abstract; name() { return "" }`));
console.log(attempt(() => defclass("Super")`extends Solid; area(this) { return super.area() }`));
console.log(attempt(() => defclass("Through")`extends Solid; area(this) { return this.unit() }`));
