"use client";
import { Line } from "./lines.js";
import "./stock.js";

export const Till = (line: Line) => [
  Line.dispatch.label(line),
  // @ts-expect-error -- it is meant, in a file with no template too
  Line.label(line),
];
