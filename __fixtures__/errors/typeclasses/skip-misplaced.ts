import { defclass } from "classy.macro";
import { Eq, Json } from "classy.macro/prelude";

const Span = defclass`@skip(Eq) length(this) { return 0 }`;
