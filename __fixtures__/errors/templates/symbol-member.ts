import { defclass } from "classy.macro";

const Dog = defclass`
  *[Symbol.iterator](this) {}
`;
