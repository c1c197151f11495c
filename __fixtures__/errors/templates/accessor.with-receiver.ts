import { defclass } from "classy.macro";

const Dog = defclass`
  get size(this) { return 1 }
`;
