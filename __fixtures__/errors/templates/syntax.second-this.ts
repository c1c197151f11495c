import { defclass } from "classy.macro";

const Maker = defclass`
  make(size, this) { return size }
`;
