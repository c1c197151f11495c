import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, inject, test } from "vitest";
import { documented, manual } from "./support/documented.ts";
import { compile, engines } from "./support/engines.ts";
import { checkout, toolchains } from "./support/paths.ts";
import { Project } from "./support/project.ts";

const tarball = JSON.stringify(inject("tarball"));
const firstClass = /```js\n(import \{ defclass \}[^]*?)```/.exec(manual)![1]!;
const readJson = (file: string) => JSON.parse(readFileSync(path.join(checkout, file), "utf8"));
const entries = Object.keys(readJson("package.json").exports).filter(
  (entry) => !/swc-plugin|\.json/.test(entry),
);

test("publint is clean", async () => {
  expect(await new Project("publint").run(`publint run ${tarball} --strict`)).toContain("All good");
});

test("are-the-types-wrong is clean", async () => {
  const command = `attw ${tarball} --no-definitely-typed`;
  expect(await new Project("attw").run(command)).toContain("No problems found");
});

test("the declarations of every entry point compile, as ES modules and as CommonJS", async () => {
  const imports = entries
    .filter((entry) => entry !== "./eslint" && entry !== "./prettier")
    .map((entry, index) => `export * as entry${index} from "${path.posix.join("classy.macro", entry)}";`);
  const project = new Project("declarations").write({
    "plugins.mts": `
      import classy from "classy.macro/vite";
      import { defineConfig } from "vite";
      export default defineConfig({ plugins: [classy({ freeze: true, checkLaws: { runs: 5 } })] });
      // @ts-expect-error: no such option
      classy({ frieze: true });`,
    "plugins.cts": `
      import classy = require("classy.macro/webpack");
      import type { Configuration } from "webpack";
      export const configuration: Configuration = { plugins: [classy({ laws: false })] };`,
    "all.mts": imports.join("\n"),
  });
  await project.run(
    "tsc --ignoreConfig --strict --noEmit --module nodenext --lib es2023,dom --types node all.mts plugins.mts plugins.cts",
  );
});

test("import and require give one prelude, so an instance from a CommonJS library is found", async () => {
  const project = new Project("one prelude").write({
    "library.cjs": 'exports.Eq = require("classy.macro/prelude").Eq;',
    "main.js": `
      import { Eq } from "classy.macro/prelude";
      import library from "./library.cjs";
      console.log(Eq === library.Eq);`,
  });
  expect(await project.run("node main.js && esbuild main.js --bundle | node")).toBe("true\ntrue\n");
});

describe("with no transform", () => {
  const setUpMessage = /Error: classy\.macro: defclass was called at run time[^]*docs\/setup\.md/;

  test.each([
    ["main.mjs", firstClass],
    ["main.cjs", 'const { defclass } = require("classy.macro"); defclass`x = 1;`;'],
  ])("Node gives the set-up message for %s", async (file, source) => {
    expect(await new Project("no transform").write({ [file]: source }).fail(`node ${file}`)).toMatch(
      setUpMessage,
    );
  });

  test("a bundle for the browser holds the message and no other code of ours", async () => {
    const project = new Project("no transform").write({ "main.js": firstClass });
    await project.run("esbuild main.js --bundle --platform=browser --outfile=bundle.js");
    expect(project.read("bundle.js").length).toBeLessThan(2000);
    expect(await project.fail("node bundle.js")).toMatch(setUpMessage);
  });
});

test("the tarball alone, with no other tool, loads every entry point both ways and runs the command", async () => {
  const project = new Project("alone", "none");
  // Only Prettier loads its plugin, which is made of Prettier's own printers.
  const standalone = entries.filter((entry) => entry !== "./prettier");
  const specifiers = JSON.stringify(standalone.map((entry) => path.posix.join("classy.macro", entry)));
  project.write({
    "main.js": firstClass,
    "load.cjs": `
      for (const name of ${specifiers}) require(name), import(name);
      try { require("classy.macro/testing").expand("", { engine: "swc" }) } catch (error) { console.log(error.message) }`,
  });
  await project.run(`npm install --no-audit --no-fund --prefer-offline ${tarball}`);
  expect(await project.run("node load.cjs")).toContain("npm install --save-dev @swc/core");
  expect(await project.run("node_modules/.bin/classy expand main.js | node --input-type=module")).toBe(
    "Rex says woof\n",
  );
});

test("it installs from a git URL with no Rust, and runs on both engines", async () => {
  const repository = new Project("repository");
  const listed = execFileSync("git", ["ls-files", "-zco", "--exclude-standard"], {
    cwd: checkout,
    encoding: "utf8",
  });
  for (const file of listed.split("\0").filter((file) => file && existsSync(path.join(checkout, file)))) {
    cpSync(path.join(checkout, file), repository.file(file));
  }
  await repository.run(
    "git init -q && git add -A && git -c user.name=test -c user.email=test@localhost commit -qm test",
  );

  const project = new Project("from git").write({ ...documented("Babel"), "src/main.js": firstClass });
  for (const tool of ["cargo", "rustc", "rustup"]) {
    chmodSync(project.write({ [`no-rust/${tool}`]: "#!/bin/sh\nexit 127\n" }).file(`no-rust/${tool}`), 0o755);
  }
  await project.run(
    `PATH="$PWD/no-rust:$PATH" npm install --no-audit --no-fund --prefer-offline "git+file://${repository.directory}"`,
  );
  expect(existsSync(project.file("node_modules/classy.macro/dist/babel.cjs"))).toBe(true);
  for (const engine of engines) {
    await compile(project, engine);
    expect(await project.run("node dist/main.js && rm -r dist")).toBe("Rex says woof\n");
  }
});

test("the manual's table has the versions that these tests install", () => {
  const installed = toolchains.map(
    (name) => readJson(`test/hosts/toolchains/${name}/package.json`).dependencies,
  );
  const table = manual.split("## Tested versions")[1]!.split("\n## ")[0]!;
  const rows = [...table.matchAll(/^\| `(\S+)` +\| ([\d., ]+?) +\|/gm)];
  expect(rows.length).toBeGreaterThan(10);
  for (const [, host, versions] of rows) {
    for (const version of versions!.split(", ")) {
      expect(
        installed.map((toolchain) => toolchain[host!]),
        host,
      ).toContain(version);
    }
  }
});
