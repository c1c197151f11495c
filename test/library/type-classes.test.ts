import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { transform } from "../../src/tools/transform.ts";
import { compile, ENGINES, ROOT } from "../support/engines.ts";
import { FIXTURES, programFixtures } from "../support/fixtures.ts";
import { compileProgram, type Program, runProgram } from "../support/programs.ts";

const IMPORT = 'import { defclass, definst, deftypeclass, summon } from "classy.macro";\n';
const PRINT = `${IMPORT}export const Print = deftypeclass\`abstract print(a: T): string;\`;\n`;
const SECTION = /^\/\/ (Type classes|Types|Instances|Calls)\n/m;

/** Makes a module of each section of a fixture, so that nothing is known of the others at compile time. */
function splitBySection(source: string): Program {
  const [head, ...parts] = source.split(SECTION);
  const program: Program = {};
  let imports = head;
  for (let index = 0; index < parts.length; index += 2) {
    const name = parts[index] === "Calls" ? "main" : parts[index].toLowerCase().replace(" ", "-");
    const declaration = /^(?:const|class|function|enum) (\w+)/gm;
    const names = [...parts[index + 1].matchAll(declaration)].map((match) => match[1]);
    const body = parts[index + 1].replace(/definst\(\w+\)`/g, "$&orphan;");
    program[`${name}.ts`] = `${imports}${body}\nexport { ${names} };\n`;
    imports += `import "./${name}.js";\nimport { ${names} } from "./${name}.js";\n`;
  }
  return program;
}

const sectioned = programFixtures.filter(({ files }) => SECTION.test(files["main.ts"] ?? ""));

describe.each(sectioned)("$name in separately compiled files", ({ name, files }) => {
  test.each([...ENGINES.map((engine) => ({ engines: [engine] })), { engines: ENGINES }])(
    "prints the same from $engines",
    async ({ engines }) => {
      const printed = await runProgram(compileProgram(engines, splitBySection(files["main.ts"])));
      expect(printed).toBe(readFileSync(join(FIXTURES, name, "stdout.txt"), "utf8"));
    },
  );
});

describe.each(ENGINES)("from %s", (engine) => {
  const instances = (text: string) =>
    `${IMPORT}import { Print } from "../print.js";
    const isOdd = (value) => value === true;
    definst(Print)\`orphan; for number; print() { return "${text}" }\`;
    definst(Print)\`for \${isOdd}; print() { return "${text}" }\`;`;

  test("an edited module replaces its instances, and another with the same base name may not", async () => {
    const program = compileProgram(engine, {
      "print.ts": PRINT,
      "first/index.ts": instances("old"),
      "second/index.ts": instances("rival"),
      "main.ts": `${IMPORT}import { Print } from "./print.js";
        const report = () => console.log(Print.print(1), Print.print(true), summon(Print)\`number\`.print(1));
        await import("./first/index.js");
        report();
        await import("./first/edited.js");
        report();
        await import("./second/index.js").catch((error) => console.log(error.message));
        report();`,
    });
    program["first/edited.js"] = compile(engine, instances("new"), { filename: "first/index.ts" });
    expect((await runProgram(program)).split("\n")).toEqual([
      "old old old",
      "new new new",
      expect.stringContaining("one in first/index.ts and one in second/index.ts"),
      "new new new",
      "",
    ]);
  });

  test("a module's absolute path stays out of the output", () => {
    const compiled = compile(engine, instances("text"), { filename: join(ROOT, "first/index.ts") });
    expect(compiled).toBe(compile(engine, instances("text"), { filename: "first/index.ts" }));
    expect(compiled).not.toContain(ROOT);
  });

  test("summon and calls by value resolve once", async () => {
    const main = `${PRINT}const Note = defclass\`\`;
      definst(Print)\`for Note | number | 0; print() { return "" }\`;
      definst(Print)\`for T[]; where T: Print; print() { return "" }\`;
      const link = Print.__classy__;
      const { resolve } = link;
      let count = 0;
      link.resolve = (...args) => (count++, resolve(...args));
      const run = (type) => [summon(Print)\`Note[]\`, summon(Print)\`\${type}\`, [0, 1, Note.new()].map(Print.print)];
      run(Note);
      const first = count;
      run(Note);
      console.log(first > 0, count - first);`;
    expect(await runProgram(compileProgram(engine, { "main.ts": main }))).toBe("true 0\n");
  });

  test("an unused type class or local instance leaves nothing in a bundle", () => {
    const source = `${IMPORT}const Join = deftypeclass\`abstract join(a: T, b: T): T;\`;
      const Both = deftypeclass("both@1")\`extends Join<T>;\`;
      const sum = definst(Join)\`local; for number; join(a, b) { return a + b }\`;`;
    const stdin = { contents: compile(engine, source) };
    const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false });
    expect(outputFiles[0].text).toBe("");
  });
});

test("a file holds the helpers of only the features that it uses", () => {
  const helpersOf = (code: string) => {
    const expanded = transform(`${IMPORT}import { Print } from "./print.js";\n${code}`)!;
    return [...expanded.code.matchAll(/^function classy\$(\w+)/gm)].map((match) => match[1]);
  };
  const features = {
    typeClass: "const Other = deftypeclass``;",
    structural: "const Other = deftypeclass`structural; abstract size(a);`;",
    where: "definst(Print)`orphan; for T; where T: Print`;",
    matchArguments: "definst(Print)`orphan; for number[]`;",
    localInstance: "definst(Print)`local; for number`;",
    namedEntries: 'definst("print@1")`orphan; for number`;',
    derived: "const Note = defclass`deriving Print;`;",
    via: "const Note = defclass`deriving Print via string; text;`;",
    summon: "summon(Print)`number`;",
  };
  const plain = helpersOf("definst(Print)`orphan; for number`;");
  for (const [helper, code] of Object.entries(features)) {
    expect(helpersOf(code)).toContain(helper);
    expect(plain).not.toContain(helper);
  }
});

test("`laws: false` leaves no word of laws or samples", () => {
  const [source] = readFileSync(join(FIXTURES, "deriving/laws/main.ts"), "utf8").split("const link");
  const traces = /law|idempotent|samples|\.nat\(/i;
  expect(transform(source)!.code).toMatch(traces);
  expect(transform(source, { laws: false })!.code).not.toMatch(traces);
});

test.each(ENGINES)("on %s, an import in a hole of summon may be an instance or a type", async (engine) => {
  const program = {
    "print.ts": `${PRINT}
      export const Dog = defclass\`\`;
      definst(Print)\`for Dog; print() { return "dog" }\`;
      definst(Print)\`for T[]; where T: Print; print(items) { return items.map(T.print).join() }\`;
      export const Loudly = definst(Print)\`local; for Dog; print() { return "DOG" }\`;`,
    "main.ts": `${IMPORT}import { Dog, Loudly, Print } from "./print.js";
      const dogs = [Dog.new()];
      console.log(summon(Print)\`\${Dog}[]\`.print(dogs), summon(Print)\`\${Loudly}[]\`.print(dogs));`,
  };
  expect(await runProgram(compileProgram([engine], program))).toBe("dog DOG\n");
});
