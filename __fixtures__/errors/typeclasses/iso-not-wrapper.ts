import { defclass, definst } from "classy.macro";
import { Iso } from "classy.macro/prelude";

const Pin = defclass`digits = 0;`;
definst(Iso)`for Pin, string; derived`;
