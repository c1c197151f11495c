export { defclass } from "classy.macro";
