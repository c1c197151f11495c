import { defclass } from "classy.macro";

const Dog = defclass`
  name = ${await Promise.resolve(1)};
`;
