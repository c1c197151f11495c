import { defclass } from "classy.macro";

const Maker = defclass`
  make(this?) { return 1 }
`;
