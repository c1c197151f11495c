import { defclass } from "classy.macro";

const name = "outer";
const Dog = defclass`
  greet(this, name) { return ${name} }
`;
