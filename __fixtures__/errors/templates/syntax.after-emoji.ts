import { defclass } from "classy.macro";

const Dog = defclass`
  face = "😀é"; sound(this) { return 1 +* 2 }
`;
