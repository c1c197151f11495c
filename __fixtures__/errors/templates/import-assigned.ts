import { defclass } from "classy.macro";
import { count } from "./count.js";

export const Dog = defclass`sound(this) { [count] = [1] }`;
