import { defclass } from "classy.macro";

const Money = defclass`static new = 1;`;
