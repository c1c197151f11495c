import { defclass } from "classy.macro";

export default defclass`legs = 4;`;
