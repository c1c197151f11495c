import { defclass, definst } from "classy.macro";
import { Iso } from "classy.macro/prelude";

const Point = defclass`x = 0; y = 0;`;
definst(Iso)`for number, Point; derived`;
