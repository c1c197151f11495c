import { defclass } from "classy.macro";
import { Eq, Json } from "classy.macro/prelude";

const Span = defclass`@skip(Eq) static ZERO = 0;`;
