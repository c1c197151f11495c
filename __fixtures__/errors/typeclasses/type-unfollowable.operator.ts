import { deftype } from "classy.macro";

const Parts = deftype`keyof Date`;
