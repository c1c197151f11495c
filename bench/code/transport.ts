import { race, runtimes } from "../cells.ts";
import type { Row } from "../results.ts";
import type { Files } from "../scratch.ts";
import * as families from "./families.ts";

/** Sends `values` through JSON text with `trip`, and calls a method on each one that arrives. */
function sending(family: families.Family, trip: string, setup = ""): Files {
  return families.programWith(
    family,
    `${setup}
    const values = makeValues(10000);
    export const count = 1;
    export function run() {
      let sum = 0;
      for (const value of ${trip}) sum += ${family.call};
      return sum;
    }`,
  );
}

export async function measureTransport(): Promise<Row[]> {
  const leaves = families.leavesOf(8);
  const native = families.native(leaves);
  const classes = `{ ${leaves.map(({ tag }) => tag).join(", ")} }`;
  const programs = {
    ours: sending(families.classyInOneFile(leaves), "JSON.parse(JSON.stringify(values))"),
    "JSON and a switch": sending(families.handWrittenSwitch(leaves), "JSON.parse(JSON.stringify(values))"),
    superjson: sending(
      native,
      "superjson.parse(superjson.stringify(values))",
      `import superjson from "superjson";
      for (const type of Object.values(${classes})) superjson.registerClass(type);`,
    ),
    // Stringifying directly is faster than its instanceToPlain.
    "class-transformer": sending(
      native,
      "JSON.parse(JSON.stringify(values.map((value) => [value.constructor.name, value])))" +
        ".map(([name, plain]) => plainToInstance(classes[name], plain))",
      `import { plainToInstance } from "class-transformer";\nconst classes = ${classes};`,
    ),
  };
  return runtimes().flatMap((runtime) => {
    const { ours, ...peers } = race(runtime, programs);
    return Object.entries(peers).map(([peer, theirs]) => ({
      group: "Through JSON",
      label: "10,000 mixed values, then a call on each",
      unit: "ms" as const,
      node: runtime.node,
      ours: ours! / 1e6,
      peer,
      theirs: theirs / 1e6,
      target: peer === "JSON and a switch" ? undefined : 0.1,
    }));
  });
}
