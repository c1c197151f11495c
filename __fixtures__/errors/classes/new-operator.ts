import { defclass } from "classy.macro";

const Dog = defclass``;
const rex = new Dog();
