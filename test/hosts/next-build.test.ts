import { existsSync, readdirSync, rmSync } from "node:fs";
import path from "node:path";
import { expect, inject, test } from "vitest";
import { documented } from "./support/documented.ts";
import { expectApp, nextApp, setUps, versions } from "./support/next.ts";

test.each(setUps)("next build $version under $bundler", async ({ version, toolchain, flag }) => {
  const project = nextApp(`next build ${version} ${flag}`, toolchain);
  // Only the newest Next.js checks the types of tests.
  if (version === "15.5") project.write({ "model/untyped.test.ts": "describe();" });
  expect(await project.run(`next build ${flag} 2>&1`)).toMatch(/left kit out of[^]*Running classy check/);
  expect(project.read("own-hook.txt")).toBe("ran");
  expect(readdirSync(project.directory).filter((name) => name.startsWith("tsconfig"))).toEqual([
    "tsconfig.json",
  ]);
  await expectApp(await project.serve("next start -H 127.0.0.1 -p"));

  if (version === "16.3" || (version === "15.5") === (flag === "--turbopack")) return;
  // With a warm cache, on each version's default bundler.
  rmSync(project.file("own-hook.txt"));
  project.edit("model/note.ts", "this.size", "this.sise");
  expect(await project.fail(`next build ${flag}`)).toMatch(/model\/note\.ts\(9,27\): error.*'sise'/);
  expect(existsSync(project.file("own-hook.txt"))).toBe(false);

  if (version !== "16.5") return;
  project.edit("next.config.ts", "experimental:", "typescript: { ignoreBuildErrors: true }, experimental:");
  expect(await project.run(`next build ${flag}`)).not.toContain("classy check");
  expect(project.read(".next/server/app/index.html")).toContain("note undefined");
});

test.each(versions)("next/jest $version", async ({ version, toolchain }) => {
  const project = nextApp(`next jest ${version}`, toolchain).write(documented("Jest", "next.md"));
  const jest = path.join(inject("workspace"), "current/node_modules/.bin/jest");
  const result = JSON.parse(await project.run(`${JSON.stringify(jest)} --json --no-cache`));
  expect(result).toMatchObject({ numPassedTests: 2, numFailedTests: 0 });
});
