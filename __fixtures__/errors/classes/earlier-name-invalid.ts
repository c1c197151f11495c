import { defclass } from "classy.macro";

const Disc = defclass`@was(r) radius = 1`;
