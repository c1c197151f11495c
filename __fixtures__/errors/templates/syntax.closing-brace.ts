import { defclass } from "classy.macro";

const Dog = defclass`
  } class Other {
`;
