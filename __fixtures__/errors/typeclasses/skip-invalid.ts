import { defclass } from "classy.macro";

const Span = defclass`@skip from = 0;`;
