import { expect, test } from "vitest";
import { documented } from "./support/documented.ts";
import { post, report } from "./support/post.ts";
import { Project } from "./support/project.ts";

const suite = (name: string) => post(name).withApp("suite", "test").write(documented("Snapshot testing"));

/** Runs the suite, which writes its inline snapshot, and again with the other engine, which must match it. */
async function runTwice(project: Project, command: string) {
  await project.run(`CI= REPORT='${report}' ${command} --outputFile=result.json -u`);
  expect(JSON.parse(project.read("result.json"))).toMatchObject({ numPassedTests: 3, numFailedTests: 0 });
  expect(project.read("expansion.test.js")).toContain("__struct__: ");
  project.edit("expansion.test.js", 'engine: "swc"', 'engine: "babel"');
  await project.run(`CI=1 ${command} expansion`);
}

const jest = `jest --json --runInBand --testTimeout=120000 --no-cache --moduleNameMapper='{"^(\\\\.\\\\.?/.*)\\\\.js$":"$1"}'`;
const jestPackage = { "package.json": { private: true } };

test("Jest through babel-jest", async () => {
  const project = suite("babel-jest").write({
    ...jestPackage,
    "babel.config.json": {
      plugins: ["classy.macro/babel", "@babel/plugin-transform-modules-commonjs"],
      presets: ["@babel/preset-typescript", "@babel/preset-react"],
    },
  });
  await runTwice(project, `${jest} --transform='{"\\\\.[cm]?[jt]sx?$":"babel-jest"}'`);
});

test("Jest through @swc/jest", async () => {
  const project = suite("swc-jest").write({ ...jestPackage, ...documented("SWC") });
  await runTwice(project.write({ "jest.config.mjs": documented("Jest")["jest.config.js"] }), jest);
});

test("Vitest", async () => {
  const project = suite("vitest").write(documented("Vite and Vitest"));
  await runTwice(project, "vitest run --globals --testTimeout=120000 --reporter=json");
});

test("babel-plugin-tester, with the plugin and with the macro", async () => {
  const project = new Project("babel-plugin-tester").write({
    ...jestPackage,
    "plugin.test.js": `
      const { pluginTester } = require("babel-plugin-tester/pure");
      const source = (body) => 'import { defclass } from "classy.macro"; export const Point = defclass\`' + body + '\`;';
      for (const name of ["classy.macro/babel", "babel-plugin-macros"]) {
        pluginTester({
          plugin: require(name),
          pluginName: name,
          babelOptions: { filename: __filename },
          tests: [{ code: source("x = 7;"), snapshot: true }, { code: source("x: 7;"), throws: "x = 7" }],
        });
      }`,
  });
  await project.run("CI= jest --ci=false --json --outputFile=result.json");
  expect(JSON.parse(project.read("result.json"))).toMatchObject({ numPassedTests: 4, numFailedTests: 0 });
  expect(project.read("__snapshots__/plugin.test.js.snap").match(/classy\$openClass\(\(\) =>/g)).toHaveLength(
    2,
  );
});

const USER = `import { defclass } from "classy.macro";
  export const User = defclass\`name(this) { return "real" } greet(this) { return "Hello " + this.name() }\`;`;

test("a subclass stubs a method", async () => {
  const project = new Project("stub").write({
    ...documented("Vite and Vitest"),
    ...documented("Stubbing a method", "other-tools.md"),
    "user.js": USER,
  });
  expect(await project.run("NO_COLOR=1 vitest run")).toMatch(/Tests +1 passed/);
});

test("a jest.mock factory defines a class under babel-jest, however it gets its helpers", async () => {
  const project = new Project("mock factory").write({
    ...jestPackage,
    ...documented("Mocking a module", "other-tools.md"),
    "user.js": USER,
  });
  for (const plugin of [["classy.macro/babel", { helpers: "shared" }], "classy.macro/babel", "macros"]) {
    project.write({ "babel.config.json": { plugins: [plugin, "@babel/plugin-transform-modules-commonjs"] } });
    expect(JSON.parse(await project.run(jest))).toMatchObject({ numPassedTests: 1 });
  }
});
