import { cpSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { compile } from "./support/engines.ts";
import { Project } from "./support/project.ts";

test.each([
  { libraryEngine: "babel", appEngine: "swc", copies: 1 },
  { libraryEngine: "swc", appEngine: "babel", copies: 1 },
  { libraryEngine: "babel", appEngine: "swc", copies: 2 },
  { libraryEngine: "swc", appEngine: "babel", copies: 2 },
] as const)(
  "an app built by $appEngine extends a library built by $libraryEngine, with $copies of classy.macro",
  async ({ libraryEngine, appEngine, copies }) => {
    const library = new Project("kit").withApp("library/library").write({
      "package.json": { name: "kit", version: "1.0.0", type: "module", exports: "./dist/index.js" },
    });
    if (copies === 2) {
      cpSync(path.join(library.modules, "classy.macro"), library.file("node_modules/classy.macro"), {
        recursive: true,
      });
    }
    await compile(library, libraryEngine);
    expect(library.read("dist/index.js")).not.toMatch(/["']classy\.macro["']/);

    const app = new Project("kit app").withApp("library/app");
    cpSync(library.directory, app.file("node_modules/kit"), { recursive: true });
    await compile(app, appEngine);
    expect(await app.run("node dist/main.js")).toBe("[OK 4][_ 10] true 6\n");
  },
);
