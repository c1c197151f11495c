import { defclass, definst } from "classy.macro";
import { Iso } from "classy.macro/prelude";

const Row = defclass`id: string;`;
const User = defclass`id = 0n;`;
definst(Iso)`for Row, User; derived`;
