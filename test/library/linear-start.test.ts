import { expect, test } from "vitest";
import { compile } from "../support/engines.ts";
import { runProgram } from "../support/programs.ts";

// Counts reads of the first class and of its instance, which work that visits every other one would keep making.
const MAIN = `
  import { defclass, summon } from "classy.macro";
  import { Json, Ord } from "classy.macro/prelude";

  const Base = defclass\`deriving \${Json}, \${Ord}; abstract kind(this): number;\`;
  const First = defclass("First")\`deriving \${Json}, \${Ord}; id = 0;\`;
  const child = (index) => defclass("Child" + index)\`extends \${Base}; id = 0; kind(this) { return index }\`;
  const Eldest = child(0);

  let reads = 0;
  for (const [owner, key] of [[Json.__classy__.candidates.at(-1), "types"], [First, "__classy__"], [Eldest, "__classy__"]]) {
    const value = owner[key];
    Object.defineProperty(owner, key, { get: () => (reads++, value) });
  }

  let previous = child(1).new();
  const counts = [];
  for (let index = 2; index < 60; index++) {
    const Model = defclass("Model" + index)\`deriving \${Json}, \${Ord}; id = 0;\`;
    Json.encode(summon(Json)\`\${Model}\`.decode({ id: index }));
    const value = summon(Json)\`\${Base}\`.decode(child(index).new());
    if (Base.dispatch.kind(value) !== index || Ord.compare(previous, value) !== -1) throw new Error("wrong");
    previous = value;
    counts.push(reads);
  }
  console.log(counts.at(-1) - counts[0], Json.encode(First.new()) && reads > counts.at(-1));`;

test("adding a class or an instance, and its first calls, leave the earlier ones alone", async () => {
  expect(await runProgram({ "main.js": compile("babel", MAIN) })).toBe("0 true\n");
});
