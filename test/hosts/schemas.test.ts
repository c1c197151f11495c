import { createRequire } from "node:module";
import { beforeAll, expect, test } from "vitest";
import { checkStoredTypes } from "../generative/stored/check.ts";
import { checkWireOptions } from "../generative/wire/check.ts";
import { Project } from "./support/project.ts";

let project: Project;

beforeAll(() => {
  const compilerOptions = {
    strict: true,
    module: "nodenext",
    target: "es2022",
    types: ["node"],
    skipLibCheck: true,
  };
  project = new Project("schemas", "schemas").withApp("schemas").write({
    "tsconfig.json": { compilerOptions, include: ["src"] },
    "build.js": `
      import classy from "classy.macro/esbuild";
      import { build } from "esbuild";
      await build({ entryPoints: ["src/*"], outdir: "dist", format: "esm", plugins: [classy()] });`,
  });
  return project.run("node build.js").then(() => {});
});

test.each(["trpc", "hono", "ajv", "ai", "forms", "borrowed", "firestore", "pouchdb"])(
  "a codec works with %s",
  async (name) => {
    await expect(project.run(`node dist/${name}.js`)).resolves.toBe("");
  },
);

test("those libraries know the type of what a codec gives", async () => {
  await expect(project.run("classy check")).resolves.not.toContain("warning");
});

function newAjv() {
  const require = createRequire(project.file("package.json"));
  return require("ajv-formats")(
    new (require("ajv/dist/2020"))({ strictTuples: false, code: { optimize: false } }),
  );
}

test("Ajv takes what a codec with any options writes, and just what it validates", () => {
  const ajv = newAjv();
  expect(
    Math.min(...Object.values(checkWireOptions(1, 50, (schema) => ajv.compile(schema)))),
  ).toBeGreaterThan(120);
});

test("Ajv accepts what is written for generated types", () => {
  const ajv = newAjv();
  const validators = new Map<object, (data: unknown) => boolean>();
  checkStoredTypes(1, 100, (codec, data) => {
    if (!validators.has(codec)) {
      validators.set(codec, ajv.compile(codec["~standard"].jsonSchema.output({ target: "draft-2020-12" })));
    }
    expect(validators.get(codec)!(data), JSON.stringify(data)).toBe(true);
  });
  expect(validators.size).toBe(200);
});
