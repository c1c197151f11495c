import { defclass } from "classy.macro";

const Span = defclass`@check from = 0;`;
