import { defclass } from "classy.macro";

const Dog = defclass`
  extends mixin(Animal);
`;
