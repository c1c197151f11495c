import { defclass } from "classy.macro";

const Dog = defclass`extends Animal;`;
const Animal = defclass`sound(this) {} kingdom() {}`;
