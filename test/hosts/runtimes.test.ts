import { describe, expect, test } from "vitest";
import { documented } from "./support/documented.ts";
import { breakTemplate, post, report, throwInMethod } from "./support/post.ts";
import { Project } from "./support/project.ts";

const register = "--import classy.macro/register";
const dog = (head = 'import { defclass } from "classy.macro";') =>
  `${head}\nconst Dog = defclass\`name = "Rex"; greet(this) { return this.name + "!" }\`;\n`;
const requireMacros = 'const { defclass } = require("classy.macro");';

describe.each([
  ["the Node of the tests", JSON.stringify(process.execPath)],
  ["Node 24", "node"],
])("on %s", (_, node) => {
  const tsx = (project: Project) => `${node} ${project.modules}/tsx/dist/cli.mjs`;

  test("import and require expand a module, which still reads its own file as it is", async () => {
    const showsSource = 'fs.readFileSync(process.argv[1], "utf8").includes("defclass" + "`")';
    const project = new Project("register", "runtimes").write({
      "main.js": `${dog()} import fs from "node:fs"; import { cat } from "./cat.cjs";
        console.log(Dog.greet(Dog.new()), cat, ${showsSource});`,
      "main.cjs": `${dog(requireMacros)} const fs = require("node:fs");
        console.log(Dog.greet(Dog.new()), require("./cat.cjs").cat, ${showsSource});`,
      "cat.cjs": `${dog(requireMacros)} exports.cat = Dog.greet(Dog.new({ name: "Tom" }));`,
    });
    for (const args of [`${register} main.js`, `${register} main.cjs`, "-r classy.macro/register main.js"]) {
      expect(await project.run(`${node} ${args}`), args).toBe("Rex! Tom! true\n");
    }
  });

  test("a script with no extension is expanded", async () => {
    const project = new Project("command", "runtimes").write({
      tool: `#!/usr/bin/env node\n${dog()} console.log(Dog.greet(Dog.new()));`,
    });
    expect(await project.run(`${node} ${register} ./tool`)).toBe("Rex!\n");
  });

  test("node --test, with options", async () => {
    const project = new Project("node test", "runtimes").write({
      ...documented("Node"),
      "dog.test.js": `${dog()} import { ok } from "node:assert"; import { test } from "node:test";
        test("frozen", () => ok(Object.isFrozen(Dog.new())));`,
    });
    expect(await project.run(`${node} --import ./register.js --test`)).toMatch(/pass 1\n/);
    expect(await project.fail(`${node} ${register} --test`)).toMatch(/fail 1\n/);
  });

  test.each(["module", "commonjs"])("tsx, in any order, in a package of the type %s", async (type) => {
    const project = post("tsx", "runtimes").write({ "package.json": { type } });
    const commands = [tsx(project) + ` ${register}`, `${node} ${register} --import tsx`];
    for (const command of commands) {
      expect(await project.run(`${command} src/main.ts`), command).toBe(`${report}\n`);
    }
    const place = throwInMethod(project);
    expect(await project.fail(`${node} --import tsx ${register} src/main.ts`)).toMatch(place);
  });

  test.each(["module", "commonjs"])("Playwright Test, in a package of the type %s", async (type) => {
    const project = post("playwright", "runtimes").write({
      "package.json": { type },
      "post.spec.ts": `${dog()} import { expect, test } from "@playwright/test";
        import { Letter } from "./src/letter.js";
        test("labels", () => expect(Dog.greet(Dog.new()) + Letter.label(Letter.new({ to: "Oslo" })))
          .toBe("Rex!Letter to Oslo €2.00"));`,
    });
    const playwright = `${node} ${project.modules}/@playwright/test/cli.js test`;
    expect(await project.run(`NODE_OPTIONS="$NODE_OPTIONS ${register}" ${playwright}`)).toContain("1 passed");
  });

  test("a mistake in a template is shown with its place", async () => {
    const project = post("register error", "runtimes");
    const error = breakTemplate(project);
    expect(await project.fail(`${node} ${register} --import tsx src/main.ts`)).toMatch(error);
  });
});

test("Node 24 strips the types that we leave, and maps a stack trace", async () => {
  const project = post("type stripping", "runtimes").edit("src/letter.ts", "money.js", "money.ts");
  project.write({
    "src/main.ts": `import { Letter } from "./letter.ts"; import old from "./old.cts";
      const to: string = old.to;
      console.log(Letter.label(Letter.new({ to })));
      Letter.open(Letter.new({ to }));`,
    "src/old.cts": `${dog(requireMacros)} module.exports = { to: Dog.new().name as string };`,
  });
  const output = await project.fail(`node --enable-source-maps ${register} src/main.ts`);
  expect(output).toContain("Letter to Rex €2.00");
  expect(output).toMatch(/letter\.ts:10:29/);
});

describe("Bun", () => {
  const app = (name: string) => post(name, "runtimes").write(documented("Bun"));

  test("runs a program and its tests with the preload", async () => {
    const project = app("bun run").write({
      "dog.test.ts": `${dog()} test("greets", () => expect(Dog.greet(Dog.new())).toBe("Rex!"));`,
    });
    expect(await project.run("bun src/main.ts")).toBe(`${report}\n`);
    expect(await project.run("bun test 2>&1")).toContain("1 pass");
    const error = breakTemplate(project);
    expect(await project.fail("bun src/main.ts")).toMatch(error);
  });

  test("bundles with the plugin, and leaves a file that is imported as text", async () => {
    const project = app("bun build").write({ "src/sample.js": dog() });
    const asText = 'import sample from "./sample.js" with { type: "text" };';
    project.edit("src/main.ts", "console.log(report())", `${asText} console.log(report(), sample)`);
    await project.run("rm bunfig.toml && bun build.js");
    expect(await project.run("node dist/main.js")).toBe(`${report} ${dog()}\n`);
    const error = breakTemplate(project);
    expect(await project.fail("bun build.js")).toMatch(error);
  });
});

test("Deno", async () => {
  const project = post("deno", "runtimes").write({
    "package.json": { type: "module", devDependencies: { "classy.macro": "*" } },
  });
  const deno =
    "NODE_OPTIONS= deno run --cached-only --allow-read --allow-env --sloppy-imports --import npm:classy.macro/register";
  expect(await project.run(`${deno} src/main.ts`)).toBe(`${report}\n`);
  const error = breakTemplate(project);
  expect(await project.fail(`${deno} src/main.ts`)).toMatch(error);
});
