import { defclass, deftypeclass } from "classy.macro";

const Show = deftypeclass`abstract show(a: T): string;`;
const Dog = defclass`extends Show;`;
