import { defclass } from "classy.macro";

const Dog = defclass`
  legs = 4;
  tail = true;
  name = "Rex;
`;
