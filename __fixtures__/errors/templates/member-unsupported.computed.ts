import { defclass } from "classy.macro";

const Dog = defclass`
  ["bark" + 1](this) {}
`;
