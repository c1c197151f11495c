import { defclass } from "classy.macro";

const Maker = defclass`
  make(this) { return { this, size: 1 } }
`;
