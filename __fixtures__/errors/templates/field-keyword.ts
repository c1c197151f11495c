import { defclass } from "classy.macro";

const Dog = defclass`
  var legs: 4
`;
