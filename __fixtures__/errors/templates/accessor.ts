import { defclass } from "classy.macro";

const Dog = defclass`
  get size() { return 1 }
`;
