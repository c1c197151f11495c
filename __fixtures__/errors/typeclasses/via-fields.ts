import { defclass, deftypeclass } from "classy.macro";

const Print = deftypeclass`abstract print(a: T): string;`;
const Name = defclass`deriving Print via string; first = ""; last = "";`;
