import { defclass } from "classy.macro";

const Dog = defclass`
  // ${1}
  name = "";
`;
