import { defclass } from "classy.macro";

const Maker = defclass`
  make({ size, return }) { return size }
`;
