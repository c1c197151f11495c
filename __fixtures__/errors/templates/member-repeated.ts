import { defclass } from "classy.macro";

const Dog = defclass`
  legs = 4;
  legs = 3;
`;
