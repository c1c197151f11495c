import { defclass } from "classy.macro";

const Dog = defclass`
  make(this) { return class { constructor(private size) {} } }
`;
