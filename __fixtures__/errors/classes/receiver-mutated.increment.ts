import { defclass } from "classy.macro";

const Dog = defclass`
  grow(this) { this.age++ }
`;
