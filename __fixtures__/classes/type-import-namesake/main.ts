import { defclass } from "classy.macro";
import type { Animal } from "./types.js";
import type { Limit } from "./types.js";

const Limit: Limit = 4;
const Animal = defclass`legs = Limit;`;
const Dog = defclass`extends Animal;`;

export const rex: Animal = Dog.new();
console.log(rex);
