import { defclass } from "classy.macro";

const Dog = defclass`
  pack(self) { return [].map((self) => this.name) }
`;
