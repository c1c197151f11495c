import { readdirSync, statSync } from "node:fs";
import path from "node:path";
import { expect, inject, test } from "vitest";
import { Project } from "./support/project.ts";

const install = "npm install --save-dev --no-audit --no-fund --prefer-offline";
const tarball = JSON.stringify(inject("tarball"));

function versions(project: Project): Record<string, string> {
  const packages = Object.entries<{ version: string }>(
    JSON.parse(project.read("package-lock.json")).packages,
  );
  return Object.fromEntries(
    packages.filter(([place]) => place).map(([place, each]) => [place, each.version]),
  );
}

test("the install is at most 10 MB, with no native binary, and carries the licences of what it bundles", async () => {
  const project = new Project("size", "none");
  await project.run(`${install} ${tarball}`);
  const files = readdirSync(project.file("node_modules"), { recursive: true, encoding: "utf8" });
  // As a disk stores them, in blocks of 4 kB.
  const blocks = files.map((file) =>
    Math.ceil(statSync(project.file(path.join("node_modules", file))).size / 4096),
  );
  expect(blocks.reduce((sum, each) => sum + each) * 4096).toBeLessThan(10_000_000);
  expect(files.filter((file) => file.endsWith(".node"))).toEqual([]);
  expect(project.read("package-lock.json")).not.toMatch(/"(cpu|os|hasInstallScript)"/);
  expect(project.read("node_modules/classy.macro/dist/libraries/LICENSES.txt")).toMatch(
    /@babel\/parser [^]*@volar\/typescript [^]*Permission is hereby granted/,
  );
});

test("installed together with TypeScript, it leaves the choice of version alone", async () => {
  const project = new Project("with typescript", "none");
  await project.run(`${install} "typescript@>=6 <=7.1.2" ${tarball} && npm ls --all`);
  expect(versions(project)["node_modules/typescript"]).toBe("7.1.2");
});

test("beside old peers it changes no version, and only what needs a newer one refuses", async () => {
  const project = new Project("old peers", "none").withApp("laws").write({
    "index.html": '<script type="module" src="./src/main.js"></script>',
    "vite.config.js": `import classy from "classy.macro/vite";
      export default {
        resolve: { alias: { "~": import.meta.dirname + "/src" } },
        plugins: [classy({ checkLaws: Boolean(process.env.LAWS) })],
      };`,
    "eslint.config.js": `import classy from "classy.macro/eslint";
      export default [classy.configs.recommended, { rules: { "no-unused-vars": "error" } }];`,
    "tsconfig.json": {},
    "lint.js":
      'import { defclass } from "classy.macro"; const legs = 4; export const A = defclass`x = legs;`;',
  });
  await project.run(
    `${install} eslint@8.57.1 vite@6.0.0 fast-check@3.23.2 typescript@4.9.5 @babel/core@7.19.6`,
  );
  const before = versions(project);
  await project.run(`${install} ${tarball} && npm ls --all`);
  expect(versions(project)).toMatchObject(before);

  await project.run("npx vite build && npx eslint lint.js");
  await project.fail("grep -r 'called at run time' dist");
  const oldFastCheck = "Checking laws needs fast-check 4 or later, and the project has 3.23.2";
  expect(await project.fail("npx classy laws")).toContain(oldFastCheck);
  expect(await project.fail("LAWS=1 npx vite build")).toContain(oldFastCheck);
  expect(await project.fail("npx classy check")).toContain("the project has 4.9.5");
  expect(await project.fail(`node -e 'require("classy.macro/testing").expand("")'`)).toContain(
    "needs @babel/core 7.20 or later",
  );

  await project.run(`${install} fast-check@4.11.1`);
  expect(await project.run("LAWS=1 npx vite build")).toMatch(/Merge.*bigint/);
});
