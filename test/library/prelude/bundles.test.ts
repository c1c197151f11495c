import { rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { runInNewContext } from "node:vm";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { afterAll, describe, expect, test } from "vitest";
import { temporaryProject } from "../../support/projects.ts";

const folder = temporaryProject();
const entry = path.join(folder, "main.js");
afterAll(() => rmSync(folder, { recursive: true }));

const bundlers = {
  async esbuild() {
    const { outputFiles } = await esbuild.build({
      entryPoints: [entry],
      bundle: true,
      minify: true,
      write: false,
    });
    return outputFiles[0].text;
  },
  async vite() {
    const build = { write: false, lib: { entry, formats: ["iife"], name: "app" } };
    const [{ output }] = await vite.build({ root: folder, configFile: false, logLevel: "error", build });
    return output[0].code;
  },
};

describe.each(Object.entries(bundlers))("%s", (_, bundle) => {
  test.each([
    ["Eq", "Eq.equal([new Date(1)], [new Date(1)])", true, ["Eq"]],
    ["Ord", "Ord.equal([1], [1]) && Ord.compare([1], [2])", -1, ["Eq", "Ord"]],
    ["Show", "Show.show([1n])", "[1n]", ["Show"]],
    ["Subtype", "Subtype.__classy__.name", "Subtype", ["Coercion", "Subtype"]],
  ])("keeps only what %s needs, and its instances work", async (name, expression, result, kept) => {
    writeFileSync(
      entry,
      `import { ${name} } from "classy.macro/prelude";\nglobalThis.result = ${expression};`,
    );
    const code = await bundle();
    expect([...code.matchAll(/\(\{name:["`]([A-Z]\w+)["`]/g)].map((match) => match[1]).sort()).toEqual(kept);
    expect(code).not.toMatch(/JsonError|FromString|Semigroup/);
    expect(runInNewContext(`${code}; result`)).toBe(result);
  });

  test("has the code of codec only if it is imported", async () => {
    const codeFor = (name) => {
      writeFileSync(entry, `import { ${name} } from "classy.macro/prelude";\nglobalThis.result = ${name};`);
      return bundle();
    };
    const signs = /json-schema\.org|classyType|would not be checked/g;
    expect((await codeFor("Json")).match(signs)).toBeNull();
    const code = await codeFor("codec");
    expect(new Set(code.match(signs)).size).toBe(3);
    expect(code).not.toMatch(/\beval\(|new Function/);
  });
});
