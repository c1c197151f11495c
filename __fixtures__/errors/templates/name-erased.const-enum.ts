import { defclass } from "classy.macro";

const enum Size { Small }
const Dog = defclass`
  size = Size.Small;
`;
