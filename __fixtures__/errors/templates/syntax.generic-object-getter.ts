import { defclass } from "classy.macro";

const Maker = defclass`
  make() { return { get size<T>() { return 1 } } }
`;
