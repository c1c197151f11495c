import { defclass } from "classy.macro";

const Dog = defclass`
  private age = 0;
`;
