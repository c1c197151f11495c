import { defclass, definst, deftypeclass } from "classy.macro";
import { Base } from "./base.js";

const Name = deftypeclass`
  lawless;
  abstract name(a: T): string;
  empty() { return "the default" }
  @derive product(shape) { return { name: () => shape.name } }
`;

namespace Units {
  export const Metre = defclass`static ONE = Metre.new();`;
}

const Early = defclass`static ONE = Early.new(); static later = () => Late.TWO;`, one = Early.ONE;
const Late = defclass`extends Early; static TWO = /*#__PURE__*/ Number("2");`;
console.log(one, Late.ONE, Early.later(), Units.Metre.ONE);

const scaled = (by: number) => defclass("Scaled" + by)`extends ${Base}; static BY = ${by * 2};`;
console.log(scaled(1).BY, scaled(2).BY, scaled(2).NAME);

let Dog = defclass`
  deriving Name;
  static REX = Dog.make();
  static LABEL = Name.name(Dog.REX);
  make() { return Dog.new() }
`;
Dog = defclass("Puppy")`extends Dog; static AGE = 0;`;
console.log(Dog.REX, Dog.LABEL, Dog.AGE);

// A constant is not a method for an instance to take, and `implements` alone is still a field.
const Bag = defclass`implements; static empty = Bag.new();`;
definst(Name)`for Bag; name() { return this.empty() }`;
console.log(Name.name(Bag.empty), Bag.empty);

try {
  void defclass("Sized")`extends Base; static size = 2;`;
} catch (error) {
  console.log(String(error), Base.is({ __struct__: "Sized" }));
}
