import { defclass } from "classy.macro";
import { Entity } from "./base.js";

export const Event = defclass.sealed`label(this) { return "event" }`;
export const Saved = defclass`extends Event, Entity; label(this) { return "saved " + this.id }`;
export function local() {
  return defclass("Local")`extends Event; label(this) { return "local" }`;
}
