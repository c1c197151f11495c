import { defclass } from "classy.macro";

const Dog = defclass`
  abstract sound(): string;
`;
