import { defclass } from "classy.macro";

const Scaled = defclass`@was("size") scale = 1`;
const Sized = defclass`size = 2`;
const Square = defclass`extends Scaled, Sized`;
