import { defclass } from "classy.macro";

const Dog = defclass`
  greet(this) { return \`I am ${this.name}\` }
`;
