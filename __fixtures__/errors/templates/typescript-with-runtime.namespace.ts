import { defclass } from "classy.macro";

const Dog = defclass`
  size(this) { namespace Size {} }
`;
