import { defclass } from "classy.macro";

const Maker = defclass`
  make() { return class { get size<T>() { return 1 } } }
`;
