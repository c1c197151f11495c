import { defclass, definst, type Struct } from "classy.macro";
import { Animal, Show } from "./animal.js";

const pad = (text: string) => ` ${text}`;
let count = 0;
let last: string | undefined;

export const Dog = defclass`extends Animal; sound(this) { count++; return (last = pad("Woof")) }`;
definst(Show)`for Dog; show() { return "dog" }`;

export const labelled = (label: string) => definst(Show)`local; for string; show() { return label }`;
export const legsOf = (animal: Struct<typeof Animal>) => animal.legs;

console.log(Dog.sound(Dog.new()), count, last);
