import { defclass } from "classy.macro";

const Shape = defclass.sealed`abstract;`;
const Circle = defclass(prefix + "Circle")`extends Shape;`;
