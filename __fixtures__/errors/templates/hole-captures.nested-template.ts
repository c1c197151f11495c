import { defclass } from "classy.macro";

const Dog = defclass`
  make(this, size) { return ${defclass("Inner")`size = size;`} }
`;
