import { defclass } from "classy.macro";

const Maker = defclass`
  make() { return class { constructor(private size) } }
`;
