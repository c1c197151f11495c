import { defclass } from "classy.macro";

const Counter = defclass`
  next(this, step?: number = 1) {}
`;
