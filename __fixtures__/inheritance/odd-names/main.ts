import { defclass } from "classy.macro";

const Base = defclass("__proto__")`
  valueOf = 1;
  hasOwnProperty(this) { return "base" }
`;
const Child = defclass("constructor")`
  extends Base;
  toString = ["text"];
  hasOwnProperty(this) { return "child of " + super.hasOwnProperty() }
  toString(this) { return this.hasOwnProperty() }
`;
const Grandchild = defclass("a b")`extends Child; toString = ["other"];`;

for (const value of [Base.new(), Child.new(), Grandchild.new({ valueOf: 2 })]) {
  console.log(JSON.stringify(value), Base.dispatch.hasOwnProperty(value), Child.is(value));
}
console.log(Child.dispatch.toString(Grandchild.new()));
