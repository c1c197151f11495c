import { defclass } from "classy.macro";

const Disc = defclass`@upgrade(2) fix(data) { return data }`;
