import { defclass } from "classy.macro";

const Span = defclass`@check async ordered(this) {}`;
