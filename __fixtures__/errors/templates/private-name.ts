import { defclass } from "classy.macro";

const Dog = defclass`
  #age = 1;
`;
