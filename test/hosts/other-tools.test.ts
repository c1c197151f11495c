import { describe, expect, test } from "vitest";
import { documented } from "./support/documented.ts";
import { Project } from "./support/project.ts";

const settings = (heading: string) => documented(heading, "other-tools.md");

const POINT = `import { defclass } from "classy.macro";
const Point = defclass\`x = 0;\`;
console.log(Point.new().x, "__VERSION__");
`;

const ZOO = {
  "src/animal.ts": `import { defclass } from "classy.macro";
    export const Animal = defclass\`legs = 4; sound(this): string { return "…" }\`;`,
  "src/index.ts": `import { defclass } from "classy.macro";
    import { Animal } from "./animal.js";
    export const Dog = defclass\`extends Animal; sound(this): string { return "Woof" }\`;
    console.log(Dog.sound(Dog.new()), Dog.new().legs);`,
};

const tsconfig = (more = {}) => ({
  "tsconfig.json": {
    compilerOptions: {
      strict: true,
      target: "es2022",
      module: "esnext",
      moduleResolution: "bundler",
      rootDir: "src",
      skipLibCheck: true,
      types: [],
      ...more,
    },
    include: ["src"],
  },
});

test("esbuild combines another plugin's loader with ours", async () => {
  const project = new Project("esbuild plugins").write({
    ...settings("Other esbuild plugins"),
    "src/main.js": POINT,
    "stamp.js": `
      import { readFileSync } from "node:fs";
      const stamped = ({ path }) => ({ contents: readFileSync(path, "utf8").replace("__VERSION__", "1.2.3") });
      export default { name: "stamp", setup: (build) => build.onLoad({ filter: /\\.js$/ }, stamped) };`,
  });
  expect(await project.run("node build.js && node dist/main.js")).toBe("0 1.2.3\n");
});

/** Builds src/index.* with webpack.config.js and `rules`, and runs it. */
function withWebpack(project: Project, rules = "") {
  project.write({
    "build.js": `
      import webpack from "webpack";
      import base from "./webpack.config.js";
      const resolve = { extensions: [".js", ".ts"], extensionAlias: { ".js": [".js", ".ts"] } };
      const module = { rules: [...(base.module?.rules ?? []), ${rules}] };
      webpack({ ...base, mode: "none", output: { filename: "main.cjs" }, resolve, module }, (error, stats) => {
        if (error || stats.hasErrors()) throw error ?? new Error(stats.toString("errors-only"));
      });`,
  });
  return "node build.js && node dist/main.cjs";
}

test.each([
  ["plugin", "webpack"],
  ["loader", "The loader"],
])("webpack's asset/source gets a file as it was written, with our %s", async (name, heading) => {
  const project = new Project(`asset source ${name}`).write({
    ...documented(heading),
    "src/point.js": POINT,
    "src/index.js": `import "./point.js";
      import raw from "./point.js?raw";
      import text from "./point.js" with { type: "text" };
      console.log(raw + text);`,
  });
  const build = withWebpack(project, '{ resourceQuery: /raw/, type: "asset/source" }');
  expect(await project.run(build)).toBe(`0 __VERSION__\n${POINT}${POINT}\n`);
});

describe("ts-loader", () => {
  test("transpiles the expansion", async () => {
    const project = new Project("ts-loader", "beside").write({
      ...settings("ts-loader"),
      ...ZOO,
      ...tsconfig(),
    });
    expect(await project.run(withWebpack(project))).toBe("Woof 4\n");
  });

  test("checks the user's code, and not the expansion", async () => {
    const project = new Project("ts-loader checks", "beside").write({
      ...settings("ts-loader with its own checks"),
      ...ZOO,
      ...tsconfig({ verbatimModuleSyntax: true }),
    });
    const build = withWebpack(project);
    expect(await project.run(build)).toBe("Woof 4\n");
    project.edit("src/index.ts", "console.log", 'const count: number = "4"; console.log');
    expect((await project.fail(build)).match(/TS\d{4}/g)).toEqual(["TS2322"]);
  });
});

test("tsdown builds a library whose classes have types", async () => {
  const project = new Project("tsdown", "beside").write({
    ...settings("tsdown"),
    ...ZOO,
    ...tsconfig(),
    "use.ts": 'import { Dog } from "./dist/index.js"; export const legs: string = Dog.new().legs;',
  });
  expect(await project.run("tsdown >&2 && node dist/index.js")).toBe("Woof 4\n");
  expect(await project.fail("tsc --ignoreConfig --noEmit --strict --module nodenext use.ts")).toMatch(
    /^use\.ts.*Type 'number' is not assignable to type 'string'\.\n$/,
  );
});

describe.each([
  ["Biome", "biome lint --error-on-warnings", "--write --unsafe"],
  ["oxlint", "oxlint --deny-warnings", "--fix --fix-suggestions --fix-dangerously"],
])("%s", (name, lint, fix) => {
  test("objects to templates, and with our settings reports and changes nothing", async () => {
    const project = new Project(name, "beside").withApp("linted");
    const source = project.read("src/main.ts");
    expect(await project.fail(`${lint} src`)).toMatch(/unused/i);
    await project.write(settings(name)).run(`${lint} src && ${lint} ${fix} src`);
    expect(project.read("src/main.ts")).toBe(source);
  });
});

test("what Biome's default fix breaks is a compile error", async () => {
  const project = new Project("biome fix", "beside").withApp("linted");
  await project.run("classy expand src/main.ts && biome lint --write --skip=style/useImportType src");
  expect(await project.fail("classy expand src/main.ts")).toMatch(/constant-assigned.*count is a constant/);
});
