// What 42f444e compiled, with inline and with shared helpers, and what its program printed.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { compile, ENGINES } from "../support/engines.ts";
import { bundleProgram, runProgram } from "../support/programs.ts";

const read = (name: string) => readFileSync(join(import.meta.dirname, "format-1-42f444e", name), "utf8");

const STORED = `
  import assert from "node:assert/strict";
  assert.deepEqual(decode(${read("data.json")}), [values.parcels, values.sticker, values.sticker]);`;

const LINKINGS = ["inline", "shared"].flatMap((helpers) =>
  [["library"], ["extension"], ["library", "extension"]].map((frozen) => ({ helpers, frozen })),
);

describe.each(ENGINES)("with new code from %s", (engine) => {
  test.each([...LINKINGS, { helpers: "no", frozen: [] }])(
    "the frozen $frozen with $helpers helpers print the same, bundled or not, and open the stored data",
    async ({ helpers, frozen }) => {
      const load = (name: string) =>
        frozen.includes(name)
          ? read(`${helpers}/${name}.js`)
          : compile(engine, read(`${name}.ts`), { filename: `${name}.ts` });
      const program = {
        "library.js": load("library"),
        "extension.js": load("extension"),
        "main.js": compile(engine, read("main.ts") + STORED),
      };
      expect(await runProgram(program)).toBe(read("stdout.txt"));
      expect(await runProgram(bundleProgram(program))).toBe(read("stdout.txt"));
    },
  );

  test("a frozen type class reads what the compiler worked out, and goes by value for any other operator", async () => {
    const source = `
      import { defclass, deftype } from "classy.macro";
      import { Parcel, Sketch } from "./library.js";
      interface Sender { name: string; since: Date }
      type Code = \`c\${number}\`;
      const Day = deftype\`Date\`;
      const Letter = defclass\`
        extends Parcel;
        from: Pick<Sender, "since">;
        code: Code;
        day: Day;
        tare: \${Parcel}["weight"];
        change?: Partial<\${Parcel}>;
      \`;
      const since = new Date("2031-01-01");
      console.log(Sketch.sketch(Letter.new({ from: { since }, code: "c1", day: since, tare: 2 })));`;
    const program = { "library.js": read("inline/library.js"), "main.js": compile(engine, source) };
    expect(await runProgram(program)).toBe("Letter(0,[],soon,{since=y2031},c1,y2031,2,null)\n");
  });
});
