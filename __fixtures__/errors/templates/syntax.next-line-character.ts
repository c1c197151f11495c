import { defclass } from "classy.macro";

const Maker = defclass`
  make() { return 1 }
`;
