import { defclass, definst } from "classy.macro";
import { Iso } from "classy.macro/prelude";

const Shape = defclass`abstract;`;
const Form = defclass.sealed`abstract;`;
definst(Iso)`for Shape, Form; derived`;
