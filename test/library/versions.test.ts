import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ENGINES } from "../support/engines.ts";
import { compileProgram, runProgram } from "../support/programs.ts";

const MACRO = 'import { defclass } from "classy.macro";\n';
const released = (name: string) =>
  readFileSync(join(import.meta.dirname, "../compatibility/format-1", name), "utf8");

describe.each(ENGINES)("earlier tags and names across files, from %s", (engine) => {
  test("a clash is refused at load, and a reload is not one", async () => {
    const subclass = (tag: string, text: string) =>
      `${MACRO}import { Shape } from "./shape.js";
      export const Made = defclass("${tag}")\`extends Shape; ${text}; kind(this) { return import.meta.url.split("/").pop() }\`;`;
    const modules = {
      "disc.ts": subclass("Disc", 'was "Circle"'),
      "ring.ts": subclass("Ring", 'was "Hoop", "Circle"'),
      "circle.ts": subclass("Circle", "r = 1"),
      "oval.ts": subclass("Oval", 'was "Disc"'),
      "tile.ts": subclass("Tile", 'was "Box"'),
      "blob.ts": subclass("Blob", 'was "Shape"'),
      "zoomed.ts": subclass("Zoomed", '@was("scale") zoom = 1'),
      "sized.ts": subclass("Sized", "size = 1"),
    };
    const program = compileProgram(engine, {
      ...modules,
      "shape.ts": `${MACRO}
        export const Shape = defclass\`@was("size") scale = 1; abstract kind(this): string;\`;
        export const Square = defclass\`extends Shape; was "Box"; kind(this) { return "square" }\`;
        export const star = (tag: string) => defclass(tag)\`extends Shape; was "Asterisk"; kind(this) { return tag }\`;`,
      "main.ts": `
        import { Shape, star } from "./shape.js";
        const report = (error) => console.log(error.message.split(". ")[0]);
        for (const name of ${JSON.stringify(Object.keys(modules))}) await import("./" + name.replace(".ts", ".js")).catch(report);
        await import("./disc.js?again");
        for (const tag of ["Star", "Star", "Sun"]) try { star(tag) } catch (error) { report(error) }
        console.log(["Circle", "Box", "Asterisk"].map((__struct__) => Shape.dispatch.kind({ __struct__ })).join());
        console.log(["Ring", "Hoop", "Oval", "Zoomed", "Sized", "Sun"].filter((__struct__) => Shape.is({ __struct__ })));`,
    });
    expect((await runProgram(program)).trimEnd().split("\n")).toEqual([
      'Ring was "Circle", so two classes in one family use that tag: one in disc.ts and one in ring.ts',
      'Two classes in one family have the tag "Circle": one in disc.ts and one in circle.ts',
      'Oval was "Disc", so two classes in one family use that tag: one in disc.ts and one in oval.ts',
      'Tile was "Box", so two classes in one family use that tag: one in shape.ts and one in tile.ts',
      'Blob was "Shape", so two classes in one family use that tag: one in shape.ts and one in blob.ts',
      "scale is both a field of Zoomed and an earlier name of zoom",
      "size is both a field of Sized and an earlier name of scale",
      'Sun was "Asterisk", so two classes in one family use that tag: one in shape.ts and one in shape.ts',
      "disc.js?again,square,Star",
      "[]",
    ]);
  });

  test("they work below a parent that format 1's compiler wrote", async () => {
    const main = `${MACRO}
      import { Describe, Document } from "./library.js";
      import { Contract } from "./extension.js";
      const Deed = defclass\`extends Contract; was "Title"; @was("lot") plot = 7; kind(this) { return "deed" }\`;
      const stored = { __struct__: "Title", title: "farm", lot: 3 };
      console.log(Document.summary(stored), Document.is(stored), Contract.is(stored), Deed.struct(stored).plot);
      console.log(Describe.describe(stored));`;
    const program = {
      "library.js": released("library.js"),
      "extension.js": released("extension.js"),
      ...compileProgram(engine, { "main.ts": main }),
    };
    expect(await runProgram(program)).toBe("deed farm true true 3\ncontract farm\n");
  });

  test("they work above a subclass that format 1's compiler wrote", async () => {
    const library = released("library.ts").replace("title: string", '@was("heading") title: string');
    const main = `import { Contract } from "./extension.js"; console.log(Contract.new({ heading: "lease" }).title);`;
    const program = {
      "extension.js": released("extension.js"),
      ...compileProgram(engine, { "library.ts": library, "main.ts": main }),
    };
    expect(await runProgram(program)).toBe("lease\n");
  });
});
