import { defclass } from "classy.macro";

const Dog = defclass`
  legs(this) { return 4 } }
  sound(this) {
    const word = "Woof";
  }
`;
