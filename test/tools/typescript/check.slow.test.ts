import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { showingGenerated } from "./support/generated-text.ts";
import { createProject, diagnosticsIn, programs, versions } from "./support/project.ts";

const IMPORTS = `import { defclass, definst, deftypeclass, infix, summon } from "classy.macro"; \
import { Animal, Shape } from "./animal.js"; import { Dog } from "./dog.js"; \
import { Monoid, Semigroup, Show } from "./show.js";\n`;

/** Each program follows a line `=== its name`. A line `// ^ text` says where the line above is wrong, and how. */
const rejected = readdirSync(path.join(programs, "rejected"))
  .flatMap((file) =>
    readFileSync(path.join(programs, "rejected", file), "utf8")
      .split(/^=== /m)
      .slice(1),
  )
  .map((section, index) => {
    const [name, ...lines] = section.split("\n");
    const expected = lines.flatMap((line, row) => {
      const [, indent, text] = /^(\/\/ *)\^ (.*)/.exec(line) ?? [];
      return text ? { place: `${row + 1}:${indent.length + 1}`, text: expect.stringContaining(text) } : [];
    });
    // A client module has no template, and its directive must come first.
    const head = name.includes('"use client"') ? '"use client";\n' : IMPORTS;
    return { name, file: `src/wrong-${index}.ts`, source: head + lines.join("\n"), expected };
  });

describe.each(versions)("classy check on TypeScript %s", (version) => {
  test("accepts correct programs, with the types that they state", async () => {
    const project = createProject(version, {
      noUnusedLocals: true,
      noUnusedParameters: true,
      declaration: true,
    });
    project.copy(path.join(programs, "accepted"), "src");
    expect(await project.classy("check", "--noEmit")).toEqual({ output: "", code: 0 });
  });

  describe("rejects", () => {
    let diagnostics: ReturnType<typeof diagnosticsIn>;
    beforeAll(async () => {
      const project = createProject(version, { exactOptionalPropertyTypes: false });
      for (const file of [
        "animal.ts",
        "dog.ts",
        "entry.ts",
        "expect.ts",
        "functor.ts",
        "lines.ts",
        "product.ts",
        "sealed.ts",
        "show.ts",
        "stock.ts",
        "totals.ts",
      ])
        project.copy(path.join(programs, "accepted", file), `src/${file}`);
      project.write(Object.fromEntries(rejected.map(({ file, source }) => [file, source])));
      diagnostics = diagnosticsIn((await project.classy("check", "--noEmit")).output);
    });

    test.each(rejected.map((program) => [program.name, program]))("%s", (name, { file, expected }) => {
      expect(expected).not.toEqual([]);
      // The programs share one project, and many of them a class called A.
      const counts = ({ text }) => name.includes("namesakes") || !text.includes("[tag-shares-instances]");
      const found = diagnostics.filter((diagnostic) => diagnostic.file === file && counts(diagnostic));
      expect(found.map(({ place, severity, text }) => ({ place, text: `${severity} ${text}` }))).toEqual(
        expected,
      );
    });

    test("in the user's words", () => {
      expect(showingGenerated(diagnostics.map(({ text }) => text))).toEqual([]);
    });

    test("nothing else", () => {
      expect(diagnostics.filter(({ file }) => !file.includes("wrong-"))).toEqual([]);
    });
  });
});
