import { defclass } from "classy.macro";

const Dog = defclass`
  class Dog { legs = 4 }
`;
