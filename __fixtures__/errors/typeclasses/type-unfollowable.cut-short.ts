import { deftype } from "classy.macro";

const Sign = deftype`{ text: string & }`;
