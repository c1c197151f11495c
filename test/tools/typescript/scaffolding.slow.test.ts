// For speed, compilers/classic.ts hides generated declarations from the checker's walk. That must change no report.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { loadCompiler } from "../../../src/tools/typescript/compilers/load.ts";
import { checkProject } from "../../../src/tools/typescript/driver/check-project.ts";
import { emitters } from "../../../src/tools/typescript/driver/emitters.ts";
import { createProject, programs } from "./support/project.ts";

const IMPORTS = `import { defclass, definst, deftypeclass, infix, summon } from "classy.macro"; \
import { Animal, Shape } from "./animal.js"; import { Dog } from "./dog.js"; \
import { Monoid, Semigroup, Show } from "./show.js";\n//`;

test("TypeScript reports the same when it checks all of the typed form", async () => {
  const project = createProject("6", { noEmit: true, skipLibCheck: true }).copy(
    path.join(programs, "accepted"),
    "src",
  );
  const rejected = readdirSync(path.join(programs, "rejected")).flatMap((file) =>
    readFileSync(path.join(programs, "rejected", file), "utf8")
      .split(/^=== /m)
      .slice(1),
  );
  project.write(Object.fromEntries(rejected.map((text, index) => [`src/wrong-${index}.ts`, IMPORTS + text])));

  async function reportsOf(hides: boolean) {
    const compiler = await loadCompiler(project.folder);
    let hidden = 0;
    const open = (...args: Parameters<typeof compiler.open>) => {
      const program = compiler.open(...args);
      const reports = (stage, isGenerated) =>
        program.reports(stage, (file, range) => hides && isGenerated(file, range) && ++hidden > 0);
      return { ...program, reports };
    };
    const config = compiler.readConfig(project.resolve("tsconfig.json"), {});
    const { reports } = checkProject({ ...compiler, open }, emitters, config);
    return {
      hidden,
      reports: reports.map(
        ({ file, range, code, text }) => `${path.basename(file)}:${range.start} ${code} ${text}`,
      ),
    };
  }

  const [quick, whole] = [await reportsOf(true), await reportsOf(false)];
  expect(quick.hidden).toBeGreaterThan(rejected.length);
  expect(quick.reports.length).toBeGreaterThan(rejected.length);
  expect(quick.reports).toEqual(whole.reports);
});
