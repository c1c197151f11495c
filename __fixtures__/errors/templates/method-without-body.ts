import { defclass } from "classy.macro";

const Dog = defclass`
  sound(this): string;
`;
