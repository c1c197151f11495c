import { defclass } from "classy.macro";

const Disc = defclass`was "Cir\u0063le";`;
