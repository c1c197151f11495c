import { defclass } from "classy.macro";

export const Entity = defclass`id = 0; label(this) { return "entity" }`;
