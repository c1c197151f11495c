import { defclass } from "classy.macro";
import { Eq } from "classy.macro/prelude";

export const Entry = defclass`deriving ${Eq}; id = 0;`;
