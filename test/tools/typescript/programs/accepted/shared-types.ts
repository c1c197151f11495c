import { defclass, deftype } from "classy.macro";
import { Json } from "classy.macro/prelude";

export type Metres = number;
export const Metres = deftype`Metres`;

export interface Leg {
  start: Date;
  length: Metres;
}
export const Leg = deftype`Leg`;

export const Page = deftype`<T>; { items: T[]; next?: string }`;
export const Folder = deftype`{ name: string; entries: Entry[] }`;
export const Entry = deftype`{ leg: ${Leg}; link?: Folder }`;

declare const unit: unique symbol;
enum Kind {
  Road = "road",
}
type Data = string | number | null | readonly Data[] | { [key: string]: Data | undefined };
type Frozen<T> = { readonly [Key in keyof T]: T[Key] };
export type Row = Frozen<{ id: string & { [unit]: "id" }; kind: Kind; span?: [Date, number?] }> & {
  seen: ReadonlyMap<string, any>;
  data: Data;
};
export const Row = deftype<Row>`{
  id: string;
  kind: "road";
  span?: [Date, number?];
  seen: Map<string, unknown>;
  data: Data;
}`;
export const Sign = deftype<Frozen<{ text: string }>>`{ text: string }`;

export const Bike = defclass`
  deriving ${Json};
  id: string;
  bought?: Date;
  gears = 1;
`;
