import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { compile, ENGINES } from "../support/engines.ts";

function bundle(contents: string): string {
  const settings = { bundle: true, minify: true, format: "esm", write: false } as const;
  return buildSync({ ...settings, external: ["./*"], stdin: { contents } }).outputFiles[0].text;
}

const IMPORT = 'import { defclass } from "classy.macro";\n';

describe.each(ENGINES)("from %s", (engine) => {
  test.each([
    [
      "a family",
      "const A = defclass`x = f(); m(this) { return this.x }`; const B = defclass`extends A; y: number;`;",
    ],
    [
      "a family that escapes",
      "const A = defclass`abstract m(this): void;`; const B = defclass`extends A; m(this) {}`; [B];",
    ],
    [
      "a class with a plain parent",
      "const A = { x: 1 }; const B = defclass`extends A; m(this) { return this.n() }`;",
    ],
    ["a class in an expression", 'defclass("A")`x = f();`;'],
  ])("%s that is not used leaves nothing in a bundle", (_, source) => {
    expect(bundle(compile(engine, IMPORT + source))).toBe("");
  });

  test("an unused method of a class that is not exported is gone", () => {
    const definition = 'const A = defclass`used(this) { return "kept" } unused(this) { return "dropped" }`;';
    const bundled = (use: string) => bundle(compile(engine, `${IMPORT}${definition} console.log(${use});`));
    expect(bundled("A.dispatch.used(A.new())").match(/kept|dropped/g)).toEqual(["kept"]);
    for (const use of ["A.dispatch", "A[name]", "A.valueOf()", 'A.new(), eval("A.unused()")']) {
      expect(bundled(use)).toContain("dropped");
    }
  });

  test("a subclass of an imported class stays, since its values may arrive as data", () => {
    const source = `${IMPORT}import { A } from "./a.js"; const B = defclass\`extends A; m(this) { return "kept" }\`;`;
    expect(bundle(compile(engine, source))).toContain("kept");
  });
});
