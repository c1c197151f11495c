import { defclass, definst } from "classy.macro";
import { Iso } from "classy.macro/prelude";

definst(Iso)`for number, string; orphan; derived`;
const Unused = defclass``;
