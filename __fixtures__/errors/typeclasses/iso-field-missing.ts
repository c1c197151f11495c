import { defclass, definst } from "classy.macro";
import { Iso } from "classy.macro/prelude";

const Row = defclass`id = 0;`;
const User = defclass`id = 0; name = "";`;
definst(Iso)`for Row, User; derived`;
