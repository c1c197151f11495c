import { defclass } from "classy.macro";

const Dog = defclass`
  static puppy() { return this.struct({}) }
`;
