import type { Animal } from "./types.js";
import type { Limit } from "./types.js";

const Limit: Limit = 4;
function Animal$legs$default() { return Limit; }
function Animal$struct(fields) {
  const { legs = Animal$legs$default() } = fields ?? {};
  return { __struct__: "Animal", legs };
}
const Animal = {
  struct: Animal$struct,
  new: Animal$struct,
  is: (value) => ["Animal", "Dog"].includes(classy$tagOf(value)),
  dispatch: {},
};
function Dog$struct(fields) {
  const { legs = Animal$legs$default() } = fields ?? {};
  return { __struct__: "Dog", legs };
}
const Dog = {
  new: Dog$struct,
};

export const rex: Animal = Dog.new();
console.log(rex);
