import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { FIXTURES, programFixtures } from "../support/fixtures.ts";
import { compileProgram, runProgram } from "../support/programs.ts";
import { documented } from "./support/documented.ts";
import { Project } from "./support/project.ts";

const IMPORT = 'import { defclass, infix, summon } from "classy.macro";\n';

const recommendedRules = (ours: string, unicorn = "eslint-plugin-unicorn") => ({
  "eslint.config.js": `
    import js from "@eslint/js";
    import classy from "classy.macro/eslint";
    import typescript from "typescript-eslint";
    import unicorn from "${unicorn}";
    export default [
      js.configs.recommended,
      ...typescript.configs.recommended,
      unicorn.configs.recommended,
      classy.configs.${ours},
    ];`,
});

/** ESLint exits with 1 for the problems that are left, and with 2 if a rule throws. */
const FIX = "eslint --fix --quiet src >/dev/null; test $? -lt 2";

describe.each(["recommended", "templates"])("ESLint under classy.configs.%s", (config) => {
  test("every fixture does the same after --fix", async () => {
    const project = new Project(`fixtures ${config}`, "linters").write(recommendedRules(config));
    const each = <Value>(files: Record<string, string>, map: (file: string) => [string, Value]) =>
      Object.fromEntries(Object.keys(files).map(map));
    for (const { name, files } of programFixtures)
      project.write(each(files, (file) => [`src/${name}/${file}`, files[file]]));
    await project.run(FIX);

    let changed = 0;
    for (const { name, files, options } of programFixtures) {
      const fixed = each(files, (file) => [file, project.read(`src/${name}/${file}`)]);
      if (JSON.stringify(fixed) === JSON.stringify(files)) continue;
      changed++;
      const printed = await (async () => runProgram(compileProgram("babel", fixed, { options })))().catch(
        String,
      );
      expect.soft(printed, name).toBe(readFileSync(path.join(FIXTURES, name, "stdout.txt"), "utf8"));
    }
    expect(changed).toBeGreaterThan(5);
  });

  test.each(["eslint-plugin-unicorn", "unicorn-65"])("a fix of %s is whole or withheld", async (unicorn) => {
    const project = new Project(`${unicorn} ${config}`, "linters").withApp("fixable");
    const run = "node --import classy.macro/register src/main.js";
    const before = await project.run(run);
    await project.write(recommendedRules(config, unicorn)).run(FIX);
    expect(await project.run(run)).toBe(before);
    expect(project.read("src/main.js")).toContain("{ e: error_ }");
  });

  test("exhaustive-deps sees the names in a template", async () => {
    const project = new Project(`hooks ${config}`, "linters").write({
      "eslint.config.js": `
        import classy from "classy.macro/eslint";
        import hooks from "eslint-plugin-react-hooks";
        export default [{ plugins: { hooks }, rules: { "hooks/exhaustive-deps": 2 } }, classy.configs.${config}];`,
      "main.js": `${IMPORT}import { useCallback } from "react"; import { Join } from "./join.js";
        export function useLabels(title, user, Kind) {
          useCallback(() => infix(Join)\`title <> user.name\`, [title, user.name]);
          useCallback(() => infix(Join)\`title <> user.name\`, []);
          useCallback(() => summon(Join)\`Kind[]\`, []);
          useCallback(() => defclass("Tab")\`label(this, user) { return title + user }\`, [title]);
          useCallback(() => defclass("Page")\`extends Kind; size = user.size;\`, [title]);
        }`,
    });
    const [{ messages }] = JSON.parse(await project.fail("eslint --format json main.js"));
    expect(
      messages.map(({ line, message }) => `${line}: ${/has (.*?)\. Either/.exec(message)?.[1]}`),
    ).toEqual([
      "5: missing dependencies: 'title' and 'user.name'",
      "6: a missing dependency: 'Kind'",
      expect.stringMatching(/^8: missing dependencies: 'Kind' and 'user/),
    ]);
  });
});

describe("Prettier", () => {
  const format = (sorter: string, source: string) =>
    new Project(sorter, "linters")
      .write({ ".prettierrc": { plugins: ["classy.macro/prettier", sorter] }, "main.ts": source })
      .run("prettier main.ts 2>&1");
  const MACRO = 'import { defclass } from "classy.macro";\n';
  const EOL = 'import { EOL } from "node:os";\n';
  const formatted = '\nexport const Line = defclass`\n  @was("tail") end = EOL;\n`;\n';

  test.each([
    ["prettier-plugin-organize-imports", EOL + MACRO, MACRO + EOL],
    ["@ianvs/prettier-plugin-sort-imports", MACRO + EOL, EOL + MACRO],
  ])("beside %s, imports are sorted and kept, with no complaint", async (sorter, unsorted, sorted) => {
    const line = '\nexport const Line = defclass`@was("tail") end=EOL`';
    expect(await format(sorter, unsorted + line)).toBe(sorted + formatted);
  });

  test("a folder can have its unused imports deleted again", async () => {
    const project = new Project("organize views", "linters").write({
      ...documented("Beside other Prettier plugins", "editors.md"),
      "src/views/home.ts": `${EOL}console.log(1);\n`,
    });
    expect(await project.run("prettier src/views/home.ts")).toBe("console.log(1);\n");
  });
});

test.each(["ts", "js"])(
  "knip finds what is unused, and not what a template in a .%s file uses",
  async (extension) => {
    const main = `${IMPORT}import * as kit from "./kit.js"; import { Level } from "./level.js";
    const Task = defclass\`
      extends kit.Base;
      level: number = Level.High;
      abstract size(this): number;
      async load() { const { lazy } = await import("./lazy.js"); return [lazy, ...kit.list] }
    \`;
    console.log(Task, Level.Low, summon(kit.Show)\`kit.Item[]\`, infix(kit.Show)\`kit.left <> 1.5\`);`;
    const exported = ["Base", "Show", "Item", "left", "list", "spare"].map(
      (name) => `export const ${name} = 1;`,
    );
    const project = new Project(`knip ${extension}`, "linters").write({
      "package.json": { type: "module", devDependencies: { "classy.macro": "*" } },
      [`src/main.${extension}`]: main,
      "src/kit.ts": exported.join("\n"),
      "src/level.ts": "export enum Level { Low, High, Never }",
      "src/lazy.ts": "export const lazy = 1;",
    });
    const unused = async () =>
      (await project.fail("knip --no-progress --no-config-hints")).match(/^\S+(?=.*\.ts|$)/gm);
    expect(await unused()).toEqual(expect.arrayContaining(["src/lazy.ts", "High"]));
    project.write(documented("knip", "other-tools.md"));
    expect(await unused()).toEqual(["spare", "Never"]);
  },
);
