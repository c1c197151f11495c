import { defclass } from "classy.macro";

const Maker = defclass`
  make() {
    return class {
      static readonly
      size = 1
    }
  }
`;
