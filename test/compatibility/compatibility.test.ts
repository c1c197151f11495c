import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { compile, ENGINES } from "../support/engines.ts";
import { runProgram } from "../support/programs.ts";

const read = (name: string) => readFileSync(join(import.meta.dirname, "format-1", name), "utf8");

const MAIN = `
  import { defclass, definst, summon } from "classy.macro";
  import { Eq, Json } from "classy.macro/prelude";
  import { Describe, Document, Signed } from "./library.js";
  import { Contract, Print } from "./extension.js";

  const Deed = defclass\`extends Contract; plot = 7; kind(this) { return "deed, " + super.kind() }\`;
  definst(Describe)\`for Deed; describe(deed) { return "plot " + deed.plot }\`;

  const stored = ${read("values.json")};
  const deed = Deed.new({ title: "farm" });
  const codec = summon(Json)\`Document\`;
  const contract = codec.decode(stored[2]);
  console.log(JSON.stringify({
    summaries: [...stored, deed].map(Document.summary),
    signed: [...stored, deed].map(Signed.is),
    keys: Object.keys(deed),
    format: Deed.format(),
    described: Describe.loud([1, contract, deed]),
    printed: Print.print(deed),
    year: contract.on.getUTCFullYear(),
    equal: [Eq.equal(contract, structuredClone(contract)), Eq.equal(deed, { ...deed, plot: 8 })],
    again: stored.map((value) => codec.encode(codec.decode(value))),
  }));`;

describe.each(ENGINES)("format 1, with new code from %s", (engine) => {
  test.each([["library"], ["extension"], ["library", "extension"]].map((frozen) => ({ frozen })))(
    "links with the frozen $frozen, and opens the stored values",
    async ({ frozen }) => {
      const load = (name: string) =>
        frozen.includes(name)
          ? read(`${name}.js`)
          : compile(engine, read(`${name}.ts`), { filename: `${name}.ts` });
      const program = {
        "library.js": load("library"),
        "extension.js": load("extension"),
        "main.js": compile(engine, MAIN),
      };
      expect(JSON.parse(await runProgram(program))).toEqual({
        summaries: ["document plan", "memo lunch", "signed document lease", "deed, signed document farm"],
        signed: [false, false, true, true],
        keys: ["__struct__", "title", "tags", "pages", "on", "plot"],
        format: "A4",
        described: "#1+CONTRACT LEASE+PLOT 7",
        printed: "printing farm",
        year: 2026,
        equal: [true, false],
        again: JSON.parse(read("values.json")),
      });
    },
  );

  test("lets the frozen helpers derive for a subclass whose field types they cannot read", async () => {
    const main = `
      import { defclass, summon } from "classy.macro";
      import { Eq, Json } from "classy.macro/prelude";
      import { Document } from "./library.js";

      interface Stamp { on: Date }
      const Letter = defclass\`extends Document; stamps: Set<Stamp>; row: [string, ...number[]];\`;
      const letter = Letter.new({ title: "hi", stamps: new Set([{ on: new Date(0) }]), row: ["a", 1] });
      const codec = summon(Json)\`Document\`;
      console.log(Eq.equal(codec.decode(JSON.parse(JSON.stringify(codec.encode(letter)))), letter));`;
    const program = {
      "library.js": read("library.js"),
      "main.js": compile(engine, main, { filename: "main.ts" }),
    };
    expect((await runProgram(program)).trim()).toBe("true");
  });
});
