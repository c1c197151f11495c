import { describe, expect, test } from "vitest";
import { documented } from "./support/documented.ts";
import { Project } from "./support/project.ts";

interface Place {
  start: { line: number };
}

/** Istanbul's format, which both providers write. */
interface Coverage {
  statementMap: Record<string, Place>;
  fnMap: Record<string, { loc: Place }>;
  branchMap: Record<string, { loc: Place }>;
  s: Record<string, number>;
  f: Record<string, number>;
  b: Record<string, number[]>;
}

/** apps/coverage has four methods with bodies and one condition. It never calls `grow`, or finds a small shape. */
function expectCoverage(project: Project, provider: string) {
  const files: Record<string, Coverage> = JSON.parse(project.read("coverage/coverage-final.json"));
  const { statementMap, fnMap, branchMap, s, f, b } = files[project.file("shape.js")]!;
  const linesOf = (map: Coverage["fnMap"], keep: (id: string) => boolean = () => true) =>
    Object.entries(map).flatMap(([id, { loc }]) => (keep(id) ? loc.start.line : []));
  const missed = Object.entries(statementMap).flatMap(([id, { start }]) => (s[id] ? [] : start.line));
  // Jest's v8 provider counts whole lines, and each function that ran as a branch.
  const countsLines = provider === "jest v8";
  expect(missed).toEqual(countsLines ? [19, 20] : [19]);
  expect(linesOf(fnMap)).toEqual([7, 15, 18, 27]);
  expect(linesOf(fnMap, (id) => !f[id])).toEqual([18]);
  expect(linesOf(branchMap)).toEqual(countsLines ? [7, 8, 15, 27] : [8]);
  expect(linesOf(branchMap, (id) => b[id]!.includes(0))).toEqual([8]);
}

const COMMONJS = "@babel/plugin-transform-modules-commonjs";

describe.each(
  Object.entries({
    "the Babel plugin": { "babel.config.json": { plugins: ["classy.macro/babel", COMMONJS] } },
    "the macro": { "babel.config.json": { plugins: ["macros", COMMONJS] } },
    "the macro in a preset": {
      "babel.config.js": `module.exports = { presets: [() => ({ plugins: ["macros", "${COMMONJS}"] })] };`,
    },
    "@swc/jest": {
      ".swcrc": { jsc: { target: "es2022", experimental: { plugins: [["classy.macro/swc-plugin", {}]] } } },
      "jest.config.mjs": documented("Jest")["jest.config.js"],
    },
  }),
)("Jest with %s", (name, config) => {
  const setUp = () =>
    new Project(`coverage ${name}`).withApp("coverage", ".").write({ ...config, "package.json": {} });
  const jest = "jest --runInBand --no-cache";

  test.each(["babel", "v8"])("counts only the user's code, on the %s provider", async (provider) => {
    const project = setUp();
    await project.run(`${jest} shape.test --coverage --coverageProvider=${provider}`);
    expectCoverage(project, `jest ${provider}`);
  });

  test("shows no stack frame past the end of the file", async () => {
    const project = setUp();
    const frames = [...(await project.fail(`${jest} frames.test`)).matchAll(/\bshape\.js:(\d+)/g)];
    const lines = frames.map(([, line]) => Number(line));
    expect(lines).toEqual(expect.arrayContaining([1, 3]));
    expect(Math.max(...lines)).toBeLessThan(project.read("shape.js").split("\n").length);
  });
});

test.each(["istanbul", "v8"])("Vitest counts only the user's code, on the %s provider", async (provider) => {
  const project = new Project("coverage vitest", "beside")
    .withApp("coverage", ".")
    .write(documented("Vite and Vitest"));
  await project.run(`vitest run shape.test --globals --coverage --coverage.provider=${provider}`);
  expectCoverage(project, `vitest ${provider}`);
});
