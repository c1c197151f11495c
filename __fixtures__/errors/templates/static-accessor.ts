import { defclass } from "classy.macro";

const Dog = defclass`
  static get ZERO() { return 0 }
`;
