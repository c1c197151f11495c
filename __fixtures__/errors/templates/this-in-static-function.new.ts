import { defclass } from "classy.macro";

const Dog = defclass`
  new(name) { this.name = name }
`;
