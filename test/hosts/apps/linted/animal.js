import { defclass, deftypeclass } from "classy.macro";

export const Animal = defclass`legs = 4;`;
export const Show = deftypeclass`abstract show(value: T): string;`;
