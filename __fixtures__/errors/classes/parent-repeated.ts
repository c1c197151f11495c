import { defclass } from "classy.macro";

const Animal = defclass`sound(this) {} kingdom() {}`;
const Dog = defclass`
  extends Animal, ${Animal};
`;
