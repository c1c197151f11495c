import { defclass } from "classy.macro";

const Disc = defclass`@was("size") area(this) { return 1 }`;
