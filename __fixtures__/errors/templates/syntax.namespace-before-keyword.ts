import { defclass } from "classy.macro";

const Maker = defclass`
  make() { namespace return 1 }
`;
