import { describe, expect, test } from "vitest";
import { documented, manual } from "./support/documented.ts";
import { compile } from "./support/engines.ts";
import { breakTemplate, post, report, throwInMethod } from "./support/post.ts";
import { Project } from "./support/project.ts";

const directivesFirst = /^(\s*\/\*.*?\*\/)*\s*"use client";\s*"use sunshine";/;
const keepingExtensions = "src -d dist -x .mjs,.cjs --keep-file-extension";

describe.each([
  { version: 7, toolchain: "current", plugin: "classy.macro/babel" },
  { version: 7, toolchain: "current", plugin: "macros" },
  { version: 8, toolchain: "other", plugin: "classy.macro/babel" },
  { version: 8, toolchain: "other", plugin: "macros" },
] as const)("Babel $version with $plugin", ({ version, toolchain, plugin }) => {
  const presets = ["@babel/preset-typescript", ["@babel/preset-react", { runtime: "classic" }]];
  const setUp = (entry: unknown = plugin) =>
    post(`babel ${plugin}`, toolchain).write({ "babel.config.json": { plugins: [entry], presets } });
  const command = "babel src -d dist -x .js,.ts,.tsx --source-maps";

  test("compiles every kind of file, and keeps directives first", async () => {
    const project = setUp();
    expect(await project.run("babel --version")).toContain(`@babel/core ${version}.`);
    await project.run(`${command} && babel ${keepingExtensions}`);
    expect(await project.run("node dist/main.js")).toBe(`${report}\n`);
    expect(project.read("dist/postcard.js")).toMatch(directivesFirst);
  });

  test("takes options, and maps an exception to its place in the template", async () => {
    const options = { freeze: true };
    const project = setUp([plugin, plugin === "macros" ? { classy: options } : options]);
    const place = throwInMethod(project);
    await project.run(command);
    expect(project.read("dist/parcel.js")).toContain("freeze");
    expect(await project.fail("node --enable-source-maps dist/main.js")).toMatch(place);
  });

  test("reports a wrong template", async () => {
    const project = setUp();
    const error = breakTemplate(project);
    expect(await project.fail(command)).toMatch(error);
  });
});

describe("@swc/cli", () => {
  test("compiles every kind of file, and keeps directives first", async () => {
    const project = post("swc cli");
    await compile(project, "swc");
    await project.run(
      "swc src/crate.mjs -o dist/crate.mjs && swc src/insured.cjs --extensions .cjs -o dist/insured.cjs",
    );
    expect(await project.run("node dist/main.js")).toBe(`${report}\n`);
    expect(project.read("dist/postcard.js")).toMatch(directivesFirst);
  });

  test("reports a wrong template", async () => {
    const project = post("swc cli error").write(documented("SWC"));
    const error = breakTemplate(project);
    expect(await project.fail("swc src/letter.ts")).toMatch(error);
  });

  const ours = ["classy.macro/swc-plugin", {}];
  const emotion = ["@swc/plugin-emotion", { autoLabel: "always", labelFormat: "[local]", sourceMap: false }];
  test.each([
    ["before", [ours, emotion]],
    ["after", [emotion, ours]],
  ])("works %s Emotion's plugin", async (_, plugins) => {
    const project = new Project("emotion").withApp("emotion").write({
      ".swcrc": { jsc: { parser: { syntax: "typescript" }, target: "es2022", experimental: { plugins } } },
    });
    const printed = await project.run("swc src/main.ts -o main.js && node main.js");
    // Emotion's plugin minifies and labels; its run-time code alone does neither.
    expect(printed).toMatch(/^color:teal;.*label:plain.*\nmargin:0;/);
  });
});

test("@swc/core 1.15 passes other files, and gives the error that the manual quotes for ours", async () => {
  const project = post("old swc", "other").write({
    ...documented("SWC"),
    "compile.js": `
      import swc from "@swc/core";
      console.log(swc.transformFileSync(process.argv[2]).code);`,
  });
  expect(await project.run("node compile.js src/money.ts")).toContain("toFixed");
  const quoted = /fails with:\n\n```text\n([^]*?)\n```/.exec(manual)![1]!;
  const output = await project.fail("node compile.js src/postcard.tsx");
  const unwrapped = (text: string) => text.replace(/[\s|]+/g, " ");
  expect(unwrapped(output)).toContain(unwrapped(quoted));
});
