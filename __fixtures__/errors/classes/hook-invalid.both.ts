import { defclass } from "classy.macro";

const Disc = defclass`@upgrade @fallback fix(data) { return data }`;
