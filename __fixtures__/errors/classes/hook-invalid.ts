import { defclass } from "classy.macro";

const Disc = defclass`@upgrade fix(this) { return this }`;
