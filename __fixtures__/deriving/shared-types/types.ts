import { defclass, deftype } from "classy.macro";
import { Json } from "classy.macro/prelude";

export type Metres = number;
export const Metres = deftype`Metres`;

const SURFACES = ["road", "gravel"] as const;
export type Surface = (typeof SURFACES)[number];
export const Surface = deftype`Surface`;

export interface Leg {
  start: Date;
  length: Metres;
  surface?: Surface;
}
export const Leg = deftype`Leg`;

export const Page = deftype`<T, Cursor = string>; { items: T[]; next?: Cursor }`;

// Each names the other, and one is further down.
export const Folder = deftype`{ name: string; files: File[] }`;
export const File = deftype`{ changed: Date; link?: Folder }`;

type Loud<T> = { [Key in keyof T as Uppercase<Key & string>]: T[Key] };
export type Sign = Loud<{ text: string }>;
export const Sign = deftype<Sign>`{ TEXT: string }`;

const Rider = defclass`
  deriving ${Json};
  name: string;
`;
export const Team = deftype`{ riders: Rider[]; sign: Sign }`;
