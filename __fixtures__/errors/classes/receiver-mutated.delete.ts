import { defclass } from "classy.macro";

const Dog = defclass`
  grow(this) { delete this.age }
`;
