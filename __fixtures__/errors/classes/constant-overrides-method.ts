import { defclass } from "classy.macro";

const Animal = defclass`sound(this) {}`;
const Dog = defclass`extends Animal; static sound = "woof";`;
