import { defclass } from "classy.macro";

export const Animal = defclass`
  sound(this) { return "..." }
  say(this) { return this.__struct__ + " says " + this.sound() }
`;
