import { describe, expect, test } from "vitest";
import { documented } from "./support/documented.ts";
import { breakTemplate, post, report, throwInMethod } from "./support/post.ts";
import type { Project, Toolchain } from "./support/project.ts";

/** The documented configuration, and what any project needs for TypeScript, Node and source maps. */
const webpackLike = (base: string, rules: string) => `
  import base from "./${base}";
  export default {
    ...base,
    mode: "production",
    target: "node",
    devtool: "source-map",
    optimization: { minimize: !process.env.UNMINIFIED },
    entry: "./src/main.ts",
    output: { filename: "main.cjs" },
    resolve: { extensionAlias: { ".js": [".js", ".ts", ".tsx"] } },
    module: { rules: [...(base.module?.rules ?? []), ${rules}] },
  };`;
const swcLoader = `{ test: /\\.tsx?$/, loader: "swc-loader", options: { jsc: { target: "es2022" } } }`;

interface Bundler {
  toolchain?: Toolchain;
  configure(project: Project): void;
  command: string;
  output: string;
  /** The configuration file, and how its text changes to pass options. */
  options: [file: string, before: string, after: string];
}

const bundlers: Record<string, Bundler> = {
  rollup: {
    configure: (project) =>
      project.write(documented("Rollup")).write({
        "full.config.js": `
          import commonjs from "@rollup/plugin-commonjs";
          import typescript from "rollup-plugin-esbuild";
          import base from "./rollup.config.js";
          export default { ...base, input: "src/main.ts", plugins: [typescript(), commonjs(), ...base.plugins] };`,
      }),
    command: "rollup -c full.config.js --sourcemap",
    output: "dist/main.js",
    options: ["rollup.config.js", "classy()", "classy(OPTIONS)"],
  },
  esbuild: {
    configure: (project) =>
      project.write(documented("esbuild")).edit("build.js", "bundle: true", "bundle: true, sourcemap: true"),
    command: "node build.js",
    output: "dist/main.js",
    options: ["build.js", "classy()", "classy(OPTIONS)"],
  },
  webpack: {
    configure: (project) =>
      project.write({
        ...documented("webpack"),
        "full.config.js": webpackLike("webpack.config.js", swcLoader),
      }),
    command: "webpack -c full.config.js",
    output: "dist/main.cjs",
    options: ["webpack.config.js", "classy()", "classy(OPTIONS)"],
  },
  rspack: {
    configure: (project) =>
      project.write({ ...documented("Rspack"), "full.config.js": webpackLike("rspack.config.js", "") }),
    command: "rspack -c full.config.js",
    output: "dist/main.cjs",
    options: ["rspack.config.js", '{ helpers: "shared" }]]', "OPTIONS]]"],
  },
  "the loader before @swc/core 1.15": {
    toolchain: "other",
    configure: (project) =>
      project.write({
        ...documented("The loader"),
        "full.config.js": webpackLike("webpack.config.js", swcLoader),
      }),
    command: "webpack -c full.config.js",
    output: "dist/main.cjs",
    options: ["webpack.config.js", '{ helpers: "shared" }', "OPTIONS"],
  },
};

function setUp(name: string, options?: object) {
  const bundler = bundlers[name]!;
  const project = post(name, bundler.toolchain);
  bundler.configure(project);
  const [file, before, after] = bundler.options;
  return options ? project.edit(file, before, after.replace("OPTIONS", JSON.stringify(options))) : project;
}

const printFrozen = 'import { Parcel } from "./parcel.js"; console.log(Object.isFrozen(Parcel.new()));';

describe.each(Object.entries(bundlers))("%s", (name, { command, output }) => {
  test("bundles every kind of file, and nothing of ours", async () => {
    const project = setUp(name);
    await project.run(command);
    expect(await project.run(`node ${output}`)).toBe(`${report}\n`);
    expect(project.read(output)).not.toContain("called at run time");
  });

  test("maps an exception to its place in the template", async () => {
    const project = setUp(name);
    const place = throwInMethod(project);
    // webpack's minifier gives a function that it inlines the position of its one use, in any code.
    await project.run(`UNMINIFIED=1 ${command}`);
    expect(await project.fail(`node --enable-source-maps ${output}`)).toMatch(place);
  });

  test("reports a wrong template", async () => {
    const project = setUp(name);
    const error = breakTemplate(project);
    expect(await project.fail(command)).toMatch(error);
  });

  test("takes options, and refuses an unknown one", async () => {
    const project = setUp(name, { freeze: true }).write({ "src/main.ts": printFrozen });
    await project.run(command);
    expect(await project.run(`node ${output}`)).toBe("true\n");
    expect(await setUp(name, { frieze: true }).fail(command)).toMatch(/unknown-option[^]*frieze/);
  });
});

test("Rollup 5", async () => {
  const project = post("rollup 5", "other").write({
    ...documented("Rollup"),
    "src/main.js": 'import { Parcel } from "./parcel.js"; console.log(Parcel.label(Parcel.new()));',
  });
  expect(await project.run("rollup -c && node dist/main.js")).toBe("Parcel 200\n");
});

test("esbuild keeps its own choice of syntax for an extension", async () => {
  const project = setUp("esbuild").edit("build.js", "bundle: true", 'bundle: true, loader: { ".js": "jsx" }');
  project.write({ "src/parcel.js": `${project.read("src/parcel.js")}export const icon = () => <i />;` });
  expect(await project.run("node build.js && node dist/main.js")).toBe(`${report}\n`);
});

test("webpack loads the plugin from a CommonJS configuration", async () => {
  const project = post("webpack commonjs").write({
    "webpack.config.cjs":
      'module.exports = { mode: "production", plugins: [require("classy.macro/webpack")()] };',
    "src/index.js": 'import { Parcel } from "./parcel.js"; console.log(Parcel.label(Parcel.new()));',
  });
  expect(await project.run("webpack >&2 && node dist/main.js")).toBe("Parcel 200\n");
});

test("webpack's warm cache sees a parent's new default, and new options", async () => {
  const project = setUp("webpack").edit(
    "full.config.js",
    "...base,",
    '...base, cache: { type: "filesystem", cacheDirectory: import.meta.dirname + "/cache", buildDependencies: { config: [] } },',
  );
  project.edit("webpack.config.js", "classy()", 'classy({ freeze: process.env.FREEZE === "1" })');
  const build = "webpack -c full.config.js >&2 && node dist/main.cjs";
  expect(await project.run(build)).toContain("Letter to Oslo €2.00");

  project
    .edit("src/parcel.js", "grams = 100", "grams = 150")
    .write({ "src/main.ts": `${project.read("src/main.ts")}${printFrozen}` });
  expect(await project.run(build)).toMatch(/Letter to Oslo €3.00.*\nfalse/);
  expect(await project.run(`FREEZE=1 ${build}`)).toMatch(/\ntrue/);
});

test("webpack's plugin keeps the source map of a loader that goes before it", async () => {
  const project = setUp("webpack").write({
    // It adds two lines at the top.
    "banner.cjs": `module.exports = function (source) {
      const mappings = ";;AAAA" + ";AACA".repeat(source.split("\\n").length - 1);
      this.callback(null, "\\n\\n" + source, { version: 3, sources: [this.resourcePath], names: [], mappings });
    };`,
  });
  project.edit(
    "full.config.js",
    "rules: [",
    'rules: [{ test: /letter/, enforce: "pre", loader: "./banner.cjs" }, ',
  );
  throwInMethod(project);
  await project.run("UNMINIFIED=1 webpack -c full.config.js");
  expect(await project.fail("node --enable-source-maps dist/main.cjs")).toMatch(/letter\.ts:10:/);
});
