import { summon } from "classy.macro";
import { Json } from "classy.macro/prelude";

summon(Json)`Exclude<"a" | "b", "a">[]`;
