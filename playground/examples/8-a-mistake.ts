import { defclass } from "classy.macro";

const Animal = defclass`
  abstract sound(this): string;
`;

// Follow the hint, and the program runs.
const Cat = defclass`
  extends Animal;
  lives = 9;
`;

console.log(Animal.dispatch.sound(Cat.new()));
