import { defclass } from "classy.macro";

const Disc = defclass`@fallback async other(data) { return Disc.new() }`;
