import { defclass } from "classy.macro";

const Dog = defclass`
  size(this) { enum Size { Small } }
`;
