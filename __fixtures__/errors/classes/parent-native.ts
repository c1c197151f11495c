import { defclass } from "classy.macro";

class Animal {}
const Dog = defclass`
  extends Animal;
`;
