import { defclass, deftypeclass } from "classy.macro";

const Print = deftypeclass`abstract print(a: T): string;`;
const Note = defclass`deriving Print;`;
