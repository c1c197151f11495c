import { defclass } from "classy.macro";

const Dog = defclass`
  __struct__ = "Cat";
`;
