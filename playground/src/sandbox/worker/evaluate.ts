import type { Printed } from "../protocol.ts";
import { format } from "./console.ts";
import { load } from "./modules.ts";

type Wrapper = (require: typeof load, exports: object, module: object) => () => Promise<void>;

export async function evaluate(code: string): Promise<void> {
  // Two functions, so that the program may declare a `module` of its own.
  const text = `(require, exports, module) => async function () {\n${code}\n}\n//# sourceURL=program.js`;
  // An indirect eval sees none of our variables.
  const wrapper = (0, eval)(text) as Wrapper;
  const exports = {};
  await wrapper(load, exports, { exports })();
}

export function describeUncaught(thrown: unknown): Printed {
  if (!(thrown instanceof Error)) return { kind: "error", text: `Uncaught ${format(thrown)}`, stack: [] };
  const frames = [...(thrown.stack ?? "").matchAll(/program\.js:(\d+):(\d+)/g)];
  // The first line is the function that `evaluate` put around the code.
  const stack = frames.map(([, line, column]) => ({ line: Number(line) - 1, column: Number(column) - 1 }));
  return { kind: "error", text: `Uncaught ${String(thrown)}`, stack };
}
