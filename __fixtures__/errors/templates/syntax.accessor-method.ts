import { defclass } from "classy.macro";

const Maker = defclass`
  accessor make() { return 1 }
`;
