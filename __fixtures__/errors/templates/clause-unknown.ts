import { defclass } from "classy.macro";

const Dog = defclass`
  extend Animal;
`;
