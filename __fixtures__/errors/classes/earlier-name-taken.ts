import { defclass } from "classy.macro";

const Shape = defclass`@was("size") scale = 1`;
const Square = defclass`extends Shape; size = 2`;
