import { defclass } from "classy.macro";

const Shape = defclass`abstract;`;
const Disc = defclass`extends Shape; was "Circle";`;
const Circle = defclass`extends Shape;`;
