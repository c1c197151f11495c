import { defclass } from "classy.macro";

const Dog = defclass`
  speak(this) { return Animal~>sound(this) }
`;
