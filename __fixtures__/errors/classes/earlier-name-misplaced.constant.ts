import { defclass } from "classy.macro";

const Money = defclass`@was("NIL") static ZERO = 0;`;
