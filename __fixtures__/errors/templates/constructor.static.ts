import { defclass } from "classy.macro";

export const Dog = defclass`static constructor() {}`;
