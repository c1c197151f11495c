import { deftype } from "classy.macro";

const Period = deftype("Period")`{ from: Date }`;
