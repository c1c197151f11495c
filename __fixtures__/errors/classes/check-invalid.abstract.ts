import { defclass } from "classy.macro";

const Span = defclass`@check abstract ordered(this): boolean;`;
