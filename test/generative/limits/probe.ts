// Compiles every shape, and prints what happened. The test runs it in a process with limited memory and time.
import { CompileError } from "../../../src/compiler/diagnostics/error.ts";
import { compile, ENGINES } from "../../support/engines.ts";
import { expandWithCore } from "../twins.ts";
import { DEEP, LARGE, type Shape } from "./shapes.ts";

const FAR_PAST_THE_LIMITS = 3000;

/** "compiles" or the code of the error, from each engine. Anything else is a crash, and is given as it is. */
function outcomes(source: string): string[] {
  return ENGINES.map((engine) => {
    try {
      compile(engine, source);
      return "compiles";
    } catch (error) {
      return /error\[([\w-]+)\]/.exec(String(error))?.[1] ?? String(error).slice(0, 200);
    }
  });
}

function largestAccepted(shape: Shape): number {
  let [accepted, refused] = [1, 1024];
  while (refused - accepted > 1) {
    const size = (accepted + refused) >> 1;
    if (expandWithCore({ filename: "main.ts", text: shape(size) }) instanceof CompileError) refused = size;
    else accepted = size;
  }
  return accepted;
}

function probeDeep(shape: Shape) {
  const limit = largestAccepted(shape);
  return { limit, atLimit: outcomes(shape(limit)), past: outcomes(shape(FAR_PAST_THE_LIMITS)) };
}

const results =
  process.argv[2] === "deep"
    ? Object.entries(DEEP).map(([name, shape]) => [name, probeDeep(shape)])
    : Object.entries(LARGE).map(([name, [shape, size]]) => [name, outcomes(shape(size))]);
console.log(JSON.stringify(Object.fromEntries(results)));
