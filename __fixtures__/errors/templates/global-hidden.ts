import { defclass } from "classy.macro";

const TypeError = 1, globalThis = 2;
const Dog = defclass`
  sound(this) {}
`;
