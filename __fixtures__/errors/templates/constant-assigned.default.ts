import { defclass } from "classy.macro";

const next = 0;
export const Ticket = defclass`number = ((next as number) += 1);`;
