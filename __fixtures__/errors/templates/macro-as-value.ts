import { defclass } from "classy.macro";

console.log(defclass);
