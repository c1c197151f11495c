import { defclass } from "classy.macro";

const Base = defclass`kind(this) { return "base" }`;

function inFunction(start: number) {
  const Counter = defclass`
    extends Base;
    count = start;
    kind(this) { return "counter from " + start + " of " + super.kind() }
  `;
  return Counter.new();
}
const inArrow = (size: number) => defclass("Sized")`size = size;`;
let Reassignable = defclass`new() { return Reassignable.struct() }` as any;
const one = 1, Second = defclass`n = one;` satisfies object, Third = defclass`extends Second;`;
const value = defclass`get(this) { return 1 }`;
const registry = { Entry: defclass("registry/Entry")`key = "";` };
const early = () => defclass("Early")`extends Late;`;
const Late = defclass`late = true;`;

switch (one) {
  case 1:
    const InCase = defclass`n = 1;`;
    console.log(InCase.new());
}

namespace Zoo {
  export const legs = 4;
  export const Animal = defclass`legs = legs; sound(this) { return "..." }`;
  export const Cow = defclass`extends Animal; sound(this) { return "moo" }`;
}
const Calf = defclass`extends Zoo.Cow;`;

console.log(Base.dispatch.kind(inFunction(1)), Base.dispatch.kind(inFunction(2)));
console.log(inArrow(5).new(), Reassignable.new(), Third.new(), value.is(value.new()), registry.Entry.new());
console.log(early().new(), Calf.new(), Zoo.Animal.dispatch.sound(Calf.new()));
