import { defclass } from "classy.macro";

const Money = defclass`protected static ZERO = 0;`;
