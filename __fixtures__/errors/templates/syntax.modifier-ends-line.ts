import { defclass } from "classy.macro";

const Maker = defclass`
  private
  make(this) { return 1 }
`;
