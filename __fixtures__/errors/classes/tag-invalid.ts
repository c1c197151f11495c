import { defclass } from "classy.macro";

const name = "Dog";
const Dog = defclass(name)``;
