import { defclass } from "classy.macro";

const Disc = defclass`@upgrade fix = (data) => data`;
