import { defclass } from "classy.macro";

const Money = defclass`static ZERO: number;`;
