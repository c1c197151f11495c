import { formatWithOptions } from "node-inspect-extracted";
import type { Printed, Report } from "../protocol.ts";

const MAXIMUM_CALLS = 1000;
const MAXIMUM_CHARACTERS = 100_000;
/** Its line numbers are those of compiled code, which the user never sees. */
const STACK_FRAME = /\n +at .*(?:program\.js|blob:)\S*/g;

type Print = (printed: Printed) => void;

/** Prints values as Node does, which is how the manual shows them. */
export function format(...values: unknown[]): string {
  return formatWithOptions({ depth: 6 }, ...values).replace(STACK_FRAME, "");
}

export function captureConsole(print: Print): void {
  const printer =
    (kind: Printed["kind"]) =>
    (...values: unknown[]) =>
      print({ kind, text: format(...values) });
  for (const name of ["log", "info", "debug", "trace", "group"] as const) console[name] = printer("log");
  console.dir = console.table = (value: unknown) => console.log(value);
  console.warn = printer("warn");
  console.error = printer("error");
  console.assert = (holds, ...values: unknown[]) => {
    if (!holds) console.error("Assertion failed", ...values);
  };
}

/** Stops a flood where it starts, since the page would freeze just from receiving it. */
export function limited(report: (report: Report) => void): Print {
  let calls = 0;
  let room = MAXIMUM_CHARACTERS;
  let isFlooded = false;
  return (printed) => {
    if (isFlooded) return;
    if (++calls <= MAXIMUM_CALLS) report({ ...printed, text: printed.text.slice(0, room) });
    room -= printed.text.length;
    isFlooded = calls > MAXIMUM_CALLS || room < 0;
    if (isFlooded) report({ kind: "flood" });
  };
}
