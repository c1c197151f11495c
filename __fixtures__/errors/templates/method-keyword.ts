import { defclass } from "classy.macro";

const Dog = defclass`
  def sound(self) { return "Woof" }
`;
