/** @jsxRuntime classic */
/** @jsx element */
"use client";
"use sunshine";

import { defclass } from "classy.macro";
import { Parcel } from "./parcel.js";

export const element = (tag: string, _: null, text: string) => `<${tag}>${text}</${tag}>`;

export const Postcard = defclass`
  extends ${Parcel};
  label(this): string { return ${(<b>Greetings</b>)} + " " + super.label() }
`;
