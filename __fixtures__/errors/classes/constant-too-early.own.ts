import { defclass } from "classy.macro";

const Money = defclass`static TWO = Money.ONE * 2; static ONE = 1;`;
