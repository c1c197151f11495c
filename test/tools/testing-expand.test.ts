import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { expand } from "../../src/tools/testing/index.ts";
import { ENGINES, ROOT } from "../support/engines.ts";

const moduleOf = (code: string) => `import { defclass } from "classy.macro";\n${code}`;

describe.each(ENGINES)("expand with %s", (engine) => {
  test("prints in one style, keeping the types and JSX outside templates", () => {
    const source = moduleOf(`
      interface Named { name: string }  // a comment
      const Point = defclass\`x: number = \${1 + 0x2} * 3; view(this) { return \${<b title='"'>é</b>} }\`;
      export const origin: Named = { name: 'é', ...Point.new() }`);
    const text = expand(source, { engine, filename: "point.tsx" });
    expect(text).toMatch(/^interface Named \{\n {2}name: string;\n\}\nfunction /);
    expect(text).toContain("(1 + 2) * 3");
    expect(text).toContain(`return <b title='"'>é</b>;`);
    expect(text).toContain('export const origin: Named = {\n  name: "é",\n  ...Point.new()\n};');
  });

  test("takes the compiler's options", () => {
    const source = moduleOf("const Point = defclass`x = 0;`; Point.new();");
    expect(expand(source, { engine })).not.toContain("Object.freeze");
    expect(expand(source, { engine, freeze: true })).toContain("Object.freeze");
    expect(() => expand(source, { engine, frieze: true })).toThrow(/unknown-option.*frieze/);
  });

  test("throws the compile error, with its place", () => {
    const source = moduleOf("const Point = defclass`x: 0;`;");
    expect(() => expand(source, { engine, filename: "point.ts" })).toThrow(
      /field-literal-type[^]*point\.ts:2:/,
    );
  });
});

test("expand refuses an unknown engine, and a source that is not text", () => {
  expect(() => expand("", { engine: "constructor" })).toThrow('The engines are "babel" and "swc"');
  expect(() => expand(Buffer.from(""))).toThrow("as a string");
});

const fixtures = path.join(ROOT, "__fixtures__");
const sources = readdirSync(fixtures, { recursive: true, encoding: "utf8" })
  .filter((file) => file.includes(".expanded."))
  .map((file) => file.replace(".expanded", ""));

test.runIf(ENGINES.length === 2).each(sources)("expand gives one text for %s on both engines", (filename) => {
  const source = readFileSync(path.join(fixtures, filename), "utf8");
  expect(expand(source, { engine: "swc", filename })).toBe(expand(source, { engine: "babel", filename }));
});
