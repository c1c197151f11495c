import { defclass } from "classy.macro";

const Other = defclass``;
const Span = defclass`@skip(Other) from = 0;`;
