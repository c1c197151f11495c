import { defclass } from "classy.macro";

const Dog = defclass`
  sound() { return this.bark }
`;
