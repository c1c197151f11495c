import { defclass } from "classy.macro";

const Dog = defclass`
  static sound(this) {}
`;
