import { defclass } from "classy.macro";

const Animal = defclass`sound(this) {}`;
const Loud = defclass`static sound = "bang";`;
const Dog = defclass`extends Loud, Animal;`;
