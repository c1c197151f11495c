import { defclass } from "classy.macro";

const Dog = defclass`
  grow(this) { ({ age: this.age } = {}) }
`;
