import { defclass } from "classy.macro";

const Money = defclass`implements { cents: number };`;
