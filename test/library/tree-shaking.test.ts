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
    [
      "a class with pure constants",
      `const A = defclass\`x: number; new(x) { return A.struct({ x }) } static ONE = A.new(1); static ALL = [A.ONE];\`;
      const B = defclass\`extends A; static MARKED = /*#__PURE__*/ f(); static NAMES = new Set(["b"]);\`; [B];`,
    ],
    ["a constant in an expression", "let A = defclass`static ZERO = A.new();`;"],
    [
      "a sealed family that escapes",
      "const A = defclass.sealed`m(this) {}`; const B = defclass`extends A;`; [B];",
    ],
    ["a class in an expression", 'defclass("A")`x = f();`;'],
  ])("%s that is not used leaves nothing in a bundle", (_, source) => {
    expect(bundle(compile(engine, IMPORT + source))).toBe("");
  });

  test("a deftype brings no helper, and one that is not used leaves nothing in a bundle", () => {
    const source = `import { deftype } from "classy.macro";
      const SIZES = ["s", "m"] as const;
      interface Shirt { size: (typeof SIZES)[number]; sewn: Date; wash(): void }
      const Label = deftype\`Pick<Shirt, "size"> & { next?: Rail }\`;
      const Rail = deftype\`Label[]\`;`;
    const code = compile(engine, source);
    expect(code).not.toContain("classy$");
    expect(bundle(code)).toBe("");
    expect(bundle(compile(engine, `${source} const Code = deftype\`\\\`c\\\${number}\\\`\`;`))).toBe("");
  });

  test.each([
    "static ID = effect();",
    "id = effect(); static FIRST = A.new();",
    "new(id = effect()) { return A.struct() } static FIRST = A.new();",
    "count() { return ++effect.calls } static FIRST = A.count();",
  ])("the side effect of an unused constant stays: %s", (members) => {
    expect(bundle(compile(engine, `${IMPORT}const A = defclass\`${members}\`;`))).toContain("effect");
  });

  test("an exported sealed family has no tables", () => {
    const source =
      "export const A = defclass.sealed`m(this) {}`; export const B = defclass`extends A; n(this) {}`;";
    expect(compile(engine, IMPORT + source)).not.toContain("tableDispatcher");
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
