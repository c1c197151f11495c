import { defclass } from "classy.macro";

const Dog = defclass`
  extends A;
  extends B;
`;
