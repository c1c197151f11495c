import { derives as classy$derives, missingField as classy$missingField, openClass as classy$openClass } from "classy.macro/helpers/1";
import { Json$mark as Json } from "classy.macro/prelude";

export type Metres = number;
export const Metres = { __type__: 1, aliases: () => [["Metres", "number"]] };

const SURFACES = ["road", "gravel"] as const;
export type Surface = (typeof SURFACES)[number];
export const Surface = { __type__: 1, aliases: () => [["Surface", ["union", ["literal", "road"], ["literal", "gravel"]]]] };

export interface Leg {
  start: Date;
  length: Metres;
  surface?: Surface;
}
export const Leg = { __type__: 1, aliases: () => [["Leg", ["object", ["start", "Date"], ["length", ["alias", 1]], ["surface", ["alias", 2], "optional"]]], ["Metres", "number"], ["Surface", ["union", ["literal", "road"], ["literal", "gravel"]]]] };

export const Page = { __type__: 1, aliases: () => [["Page", ["object", ["items", ["Array", "$0"]], ["next", "$1", "optional"]], "?", "string"]] };

// Each names the other, and one is further down.
export const Folder = { __type__: 1, aliases: () => [["Folder", ["object", ["name", "string"], ["files", ["Array", ["import", "File", () => File]]]]]] };
export const File = { __type__: 1, aliases: () => [["File", ["object", ["changed", "Date"], ["link", ["import", "Folder", () => Folder], "optional"]]]] };

type Loud<T> = { [Key in keyof T as Uppercase<Key & string>]: T[Key] };
export type Sign = Loud<{ text: string }>;
export const Sign = { __type__: 1, aliases: () => [["Sign", ["object", ["TEXT", "string"]]]] };

const Rider = classy$derives(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Rider",
  build(fields, tag) {
    const { name = classy$missingField(tag, "name") } = fields ?? {};
    return { __struct__: tag, name };
  },
  types: { name: "string" },
}), Json);
export const Team = { __type__: 1, aliases: () => [["Team", ["object", ["riders", ["Array", ["named", "Rider", Rider]]], ["sign", ["import", "Sign", () => Sign]]]]] };
