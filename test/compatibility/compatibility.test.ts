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
  test.each(
    ["format-1", "helpers-1"].flatMap((folder) =>
      [["library"], ["extension"], ["library", "extension"]].map((frozen) => ({ folder, frozen })),
    ),
  )("links with the frozen $frozen of $folder, and opens the stored values", async ({ folder, frozen }) => {
    const load = (name: string) =>
      frozen.includes(name)
        ? read(`../${folder}/${name}.js`)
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
  });
});

describe.each(ENGINES)("a frozen subclass of a parent from %s", (engine) => {
  const run = (folder: string, library: string, main: string) =>
    runProgram({
      "library.js": compile(engine, library, { filename: "library.ts" }),
      "extension.js": read(`../${folder}/extension.js`),
      "main.js": main,
    });

  test.each(["format-1", "helpers-1"])(
    "of %s cannot join a sealed family, and leaves no trace",
    async (folder) => {
      const library = read("library.ts").replace(
        'defclass("office/Signed")',
        'defclass.sealed("office/Signed")',
      );
      const main = `import { Document, Signed } from "./library.js";
      await import("./extension.js").catch((error) => console.log(error.message));
      console.log([Document, Signed].some((parent) => parent.is({ __struct__: "legal/Contract" })));`;
      expect(await run(folder, library, main)).toMatch(
        /cannot join the sealed family of office\/Signed.*\nfalse\n$/,
      );
    },
  );

  test.each(["format-1", "helpers-1"])("of %s runs the checks of its parent", async (folder) => {
    const library = read("library.ts").replace(
      "pages = 1;",
      "$& @check thin(this) { return this.pages < 20 }",
    );
    const main = `import { Contract } from "./extension.js";
      console.log(Contract.new({ title: "lease" }).pages);
      try { Contract.new({ title: "lease", pages: 20 }) } catch (error) { console.log(error.message) }`;
    expect(await run(folder, library, main)).toBe("12\nInvalid legal/Contract: fails the check thin\n");
  });

  test("inherits constants", async () => {
    const library = read("library.ts").replace("pages = 1;", "$& static SIZES = [4, 5];");
    const main = 'import { Contract } from "./extension.js"; console.log(Contract.SIZES);';
    expect(await run("format-1", library, main)).toBe("[ 4, 5 ]\n");
  });
});

describe.each(ENGINES)("hot reload, with new code from %s", (engine) => {
  // The frozen modules name themselves by these paths.
  const path = /function classy\$origin\(\) {\s*return "(.*)"/.exec(read("extension.js"))![1];
  const edited = read("extension.ts").replace('"signed "', '"sealed "').replace('"contract "', '"pact "');

  test.each(["frozen", "new"])(
    "frozen and new children replace each other under a %s parent",
    async (parent) => {
      const program = {
        "library.js": parent === "frozen" ? read("library.js") : compile(engine, read("library.ts")),
        "frozen.js": read("extension.js"),
        "new.js": compile(engine, edited, { filename: path }),
        "main.js": `import { Describe, Document } from "./library.js";
        const contract = { __struct__: "legal/Contract", title: "lease" };
        for (const module of ["frozen.js", "new.js", "new.js?again", "frozen.js?again"]) {
          await import("./" + module);
          console.log(Document.dispatch.kind(contract), Describe.describe(contract));
        }`,
      };
      const [before, after] = ["signed document contract lease\n", "sealed document pact lease\n"];
      expect(await runProgram(program)).toBe(before + after + after + before);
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

test("version 1 of the helpers exports every name that frozen code may import", async () => {
  const names = JSON.parse(read("../helpers-1/names.json"));
  const main = `import * as helpers from "classy.macro/helpers/1"; console.log(JSON.stringify(Object.keys(helpers)));`;
  expect(JSON.parse(await runProgram({ "main.js": main }))).toEqual(expect.arrayContaining(names));
});
