import { defclass } from "classy.macro";

const Dog = defclass`
  constructor(name) { this.name = name }
`;
