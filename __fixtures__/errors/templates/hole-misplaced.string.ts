import { defclass } from "classy.macro";

const Dog = defclass`
  name = "${1}";
`;
