import { defclass } from "classy.macro";

const count = 0;
export const Dog = defclass`sound(this) { count++; return "Woof" }`;
