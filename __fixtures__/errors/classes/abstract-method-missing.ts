import { defclass } from "classy.macro";

const Animal = defclass`abstract habitat(this): string;`;
const Pet = defclass`extends Animal; abstract;`;
const Dog = defclass`
  extends Pet;
`;
