import { defclass } from "classy.macro";
import { Monoid } from "classy.macro/prelude";

const Count = defclass`deriving Monoid via string; count = 0;`;
