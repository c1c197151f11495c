import { defclass } from "classy.macro";

const Dog = defclass`
  grow(this) { for (this.age of []); }
`;
