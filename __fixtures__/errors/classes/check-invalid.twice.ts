import { defclass } from "classy.macro";

const Span = defclass`@check @check ordered(this) {}`;
