import { defclass } from "classy.macro";

const Span = defclass`@check ordered(span) { return true }`;
