import { rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createProject, diagnosticsIn, versions } from "../tools/typescript/support/project.ts";

const FROZEN = join(import.meta.dirname, "format-1");

const MAIN = `import { defclass } from "classy.macro";
import { Describe, Document, Signed } from "./library.js";
import { Contract } from "./extension.js";

const Deed = defclass\`extends Contract; plot = 7; kind(this) { return "deed, " + super.kind() }\`;
const deed = Deed.new({ title: "farm" });
export const texts: string[] = [Document.summary(deed), Signed.dispatch.signer(deed), Describe.loud([deed])];

Deed.new({ plot: 8 });
defclass("Draft")\`extends Document, Signed;\`;
defclass("Count")\`extends Contract; kind(this) { return 1 }\`;
defclass("Brief")\`extends Deed; summary() { return "" }\`;
`;

describe.each(versions)("format 1's declarations on TypeScript %s", (version) => {
  test.each([["library"], ["extension"], ["library", "extension"]].map((frozen) => ({ frozen })))(
    "type new code beside the frozen $frozen",
    async ({ frozen }) => {
      const project = createProject(version, { noEmit: true }).write({ "src/main.ts": MAIN });
      for (const name of ["library", "extension"]) project.copy(join(FROZEN, `${name}.ts`), `src/${name}.ts`);
      for (const name of frozen) {
        rmSync(project.resolve(`src/${name}.ts`));
        project.copy(join(FROZEN, `declarations/${name}.d.ts`), `src/${name}.d.ts`);
      }
      const errors = diagnosticsIn((await project.classy("check")).output).filter(
        ({ severity }) => severity === "error",
      );
      expect(errors.map(({ file, place, text }) => [`${file}:${place}`, text])).toEqual([
        ["src/main.ts:9:10", expect.stringContaining("Property 'title' is missing")],
        ["src/main.ts:10:37", expect.stringContaining("[abstract-method-missing]")],
        ["src/main.ts:11:37", expect.stringContaining("[override-incompatible]")],
        ["src/main.ts:12:33", expect.stringContaining("[static-overrides-method]")],
      ]);
    },
  );
});
