import { defclass } from "classy.macro";

const Dog = defclass`
  protected sound(this) {}
`;
