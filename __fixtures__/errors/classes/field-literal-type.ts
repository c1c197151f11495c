import { defclass } from "classy.macro";

const Dog = defclass`
  legs: 4;
`;
