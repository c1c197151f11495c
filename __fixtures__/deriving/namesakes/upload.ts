import { defclass } from "classy.macro";

export const Upload = defclass.sealed`abstract;`;
export const Stopped = defclass`extends Upload; status = 500;`;
export const Idle = defclass`extends Upload; since = 0;`;
