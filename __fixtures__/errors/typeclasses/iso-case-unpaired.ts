import { defclass, definst } from "classy.macro";
import { Iso } from "classy.macro/prelude";

const Shape = defclass.sealed`abstract;`;
const Form = defclass.sealed`abstract;`;
definst(Iso)`for Shape, Form; derived`;
const Circle = defclass`extends Shape; radius = 1;`;
const Ring = defclass`extends Form; radius = 1;`;
const Block = defclass`extends Form; side = 1;`;
