import { defclass } from "classy.macro";

export { defclass };
