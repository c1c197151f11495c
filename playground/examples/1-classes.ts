import { defclass } from "classy.macro";

const Animal = defclass`
  legs = 4;
  sound(this) {
    return "...";
  }
`;

const Dog = defclass`
  extends Animal;
  sound(this) {
    return "Woof!";
  }
`;

// A value is plain data, so a copy is still a Dog.
const rex = structuredClone(Dog.new());
console.log(rex);
console.log(Animal.dispatch.sound(rex));
