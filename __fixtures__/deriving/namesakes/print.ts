import { defclass, definst, deftypeclass } from "classy.macro";
import { Hash, Ord, Show } from "classy.macro/prelude";

export const Count = deftypeclass`
  lawless;
  abstract count(value: T): number;
  @derive product(shape) { return { count: () => shape.fields.length } }
  @derive sum(shape) { return { count: (value) => shape.caseOf(value).instance.count(value) } }
`;
export const Print = defclass.sealed`abstract; deriving Ord, Hash, Show;`;
export const Stopped = defclass`extends Print; tray = "top";`;
export const Idle = defclass`extends Print;`;
definst(Count)`for Print; derived`;

export const Note = defclass`deriving Ord, Hash, Show; text = "";`;
