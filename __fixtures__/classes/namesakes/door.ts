import { defclass } from "classy.macro";
import { Label, Signal } from "./signal.js";

export const Opened = defclass`extends ${Signal}; deriving ${Label}; door = 1; text(this) { return "door" }`;
