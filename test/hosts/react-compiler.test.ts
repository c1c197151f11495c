import { describe, expect, test } from "vitest";
import { openPage } from "./support/browser.ts";
import { documented } from "./support/documented.ts";
import { Project } from "./support/project.ts";

const RENDERED = "Hi Ann!?\nHi Bob!?\n";
const USE_A_HOLE = /name-unseen[^]*greeting\.js:7:23[^]*\$\{opening\}/;
const COMPILER = "babel-plugin-react-compiler";

const greeting = (name: string, target?: string) => new Project(name, "beside").withApp("greeting", target);
const useHoles = (project: Project, file: string) =>
  project.edit(file, "opening <> name", "${opening} <> ${name}");

describe("Babel", () => {
  const build = "node build.js && node dist/main.js";
  const setUp = (config: object) =>
    greeting("react compiler babel").write({
      "babel.config.json": config,
      "build.js": `
        import { transformFileSync } from "@babel/core";
        import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
        mkdirSync("dist", { recursive: true });
        for (const file of readdirSync("src")) writeFileSync("dist/" + file, transformFileSync("src/" + file).code);`,
    });

  test.each([
    `${COMPILER} classy.macro/babel`,
    `classy.macro/babel ${COMPILER}`,
    `macros ${COMPILER}`,
    `${COMPILER} macros classy.macro/babel`,
  ])("renders a new prop, memoised, with the plugins %s", async (plugins) => {
    const project = setUp({ plugins: plugins.split(" ") });
    expect(await project.run(build)).toBe(RENDERED);
    expect(project.read("dist/greeting.js")).toMatch(/\$\[\d\] !== name/);
  });

  test("asks for a hole where babel-plugin-macros comes second, and is then right", async () => {
    const project = setUp({ plugins: [COMPILER, "macros"] });
    expect(await project.fail(build)).toMatch(USE_A_HOLE);
    expect(await useHoles(project, "src/greeting.js").run(build)).toBe(RENDERED);
    // The component that only summons is still compiled.
    expect(project.read("dist/greeting.js")).toMatch(/\$\[\d\] !== mark/);
  });
});

test.each(["classy(), compiler", "compiler, classy()"])(
  "Vite renders a new prop, memoised, with [%s]",
  async (plugins) => {
    const project = greeting("react compiler vite").write({
      "vite.config.js": `
      import babel from "@rolldown/plugin-babel";
      import react, { reactCompilerPreset } from "@vitejs/plugin-react";
      import classy from "classy.macro/vite";
      const compiler = [react(), babel({ presets: [reactCompilerPreset()] })];
      const rolldownOptions = { input: "src/main.js", external: /^react/, output: { entryFileNames: "main.js" } };
      export default { plugins: [${plugins}], build: { minify: false, rolldownOptions } };`,
    });
    expect(await project.run("vite build >&2 && node dist/main.js")).toBe(RENDERED);
    expect(project.read("dist/main.js")).toMatch(/\$\[\d\] !== name/);
  },
);

describe("Next.js", () => {
  const setUp = (name: string, config: object) =>
    greeting(name, "app").write({
      ...config,
      "app/layout.js": "export default ({ children }) => <html><body>{children}</body></html>;",
      "app/page.js": `"use client";
        import { useEffect, useState } from "react";
        import { Greeting } from "./greeting.js";
        export default function Page() {
          const [name, setName] = useState("Ann");
          useEffect(() => setName("Bob"), []);
          return <p id={name}><Greeting name={name} /></p>;
        }`,
    });

  async function expectNewProp(project: Project) {
    const { page } = await openPage(await project.serve("next start -H 127.0.0.1 -p"));
    expect(await page.textContent("#Bob")).toBe("Hi Bob!?");
  }

  test.each(["--turbopack", "--webpack"])(
    "renders a new prop through withClassy, under %s",
    async (bundler) => {
      const project = setUp(`react compiler ${bundler}`, documented("React Compiler", "next.md"));
      await project.run(`next build ${bundler}`);
      await expectNewProp(project);
    },
  );

  test("asks for a hole with the SWC plugin, and is then right", async () => {
    const project = setUp("react compiler swc", documented("The SWC plugin", "next.md"));
    project.edit("next.config.js", "experimental:", "reactCompiler: true, experimental:");
    expect(await project.fail("next build")).toMatch(/name-unseen[^]*\$\{opening\}/);
    await useHoles(project, "app/greeting.js").run("next build");
    await expectNewProp(project);
  });
});
