import { defclass, deftypeclass } from "classy.macro";

const Note = defclass`deriving Print;`;
const Print = deftypeclass`abstract print(a: T): string;`;
