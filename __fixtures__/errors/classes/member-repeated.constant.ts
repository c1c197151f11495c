import { defclass } from "classy.macro";

const Money = defclass`zero() {} static zero = 0;`;
