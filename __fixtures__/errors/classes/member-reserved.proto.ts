import { defclass } from "classy.macro";

const Dog = defclass`
  __proto__ = null;
`;
