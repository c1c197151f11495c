import type { Fields } from "../../data/values/kinds.ts";
import type { ProductShape } from "../../helpers/typeclasses/format/shapes.ts";

/** How data is written and read. The work that only `codec` needs arrives as functions, so other bundles lack it. */
export interface Dialect {
  tagKey: string;
  markKey: string;
  /** Throws for a class that this dialect cannot serve. */
  inspect?(shape: ProductShape): void;
  refusesUnknownKeys?: boolean;
  /** If present, work goes on after a fault, and this adds it to the earlier ones. */
  join?(faults: Error | undefined, fault: Error): Error;
}

export const PLAIN: Dialect = { tagKey: "__struct__", markKey: "__type__" };

/** It is no argument, since it has to pass through the instances that users write. */
export let dialect = PLAIN;

export function inDialect<Input, Result>(next: Dialect, run: (input: Input) => Result, input: Input): Result {
  const outer = dialect;
  dialect = next;
  try {
    return run(input);
  } finally {
    dialect = outer;
  }
}

/** The usual key is read under any other too, so that data from before the switch keeps its classes. */
export function tagIn(data: unknown): unknown {
  if (typeof data !== "object" || data === null) return undefined;
  const tag = dialect.tagKey === "__struct__" ? undefined : (data as Fields)[dialect.tagKey];
  return tag === undefined ? (data as Fields).__struct__ : tag;
}
