import type { Place } from "../compile/expansion.ts";

/** From the page to the frame, with the port for reports. The frame passes `code` and the port to the worker. */
export interface Start {
  readonly worker: string;
  readonly code: string;
}

export interface Printed {
  readonly kind: "log" | "warn" | "error";
  readonly text: string;
  /** For anything uncaught, the calls that led to it, innermost first. Only an `Error` records any. */
  readonly stack?: readonly Place[];
}

/** From the worker to the page. It is `idle` when the program has reached its end and has no timer left. */
export type Report = Printed | { readonly kind: "idle" | "flood" };
