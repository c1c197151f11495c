import { defclass } from "classy.macro";

const Dog = defclass`
  inner = defclass("Inner")\`\`;
`;
