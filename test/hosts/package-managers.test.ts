import { readdirSync } from "node:fs";
import path from "node:path";
import { expect, inject, test } from "vitest";
import { documented } from "./support/documented.ts";
import { Project } from "./support/project.ts";

const ours = { "classy.macro": `file:${inject("tarball")}` };
/** The projects lie outside this toolchain, so that they find only what they install. */
const commands = path.join(inject("workspace"), "frameworks/node_modules/.bin");
const onNode24 = `export PATH="${commands}:$PATH";`;

const MONEY = `import { defclass, definst } from "classy.macro";
  import { Eq, Json, Show } from "classy.macro/prelude";
  export const Money = defclass\`deriving Eq, Show, Json; cents = 0;\`;
  export const Code = defclass\`text = "a";\`;
  definst(Show)\`for Code; show(code) { return "#" + code.text }\`;`;

test("a pnpm workspace has one copy, whatever tools each package has, and each package's own tools are used", async () => {
  const member = (name: string, dependencies: object) => ({
    [`${name}/package.json`]: {
      name,
      type: "module",
      exports: "./index.js",
      dependencies: { ...ours, ...dependencies },
    },
    [`${name}/.prettierrc`]: { plugins: ["classy.macro/prettier"] },
  });
  const project = new Project("pnpm", "none").write({
    "pnpm-workspace.yaml": "packages: [model, app]\nstoreDir: .store\nupdateNotifier: false\nhoist: false\n",
    ...member("model", { prettier: "3.6.2", "fast-check": "3.23.2" }),
    ...member("app", { model: "workspace:*", prettier: "3.10.3", "fast-check": "4.11.1", vite: "8.4.4" }),
    "model/index.js": MONEY,
    "app/index.js": `import { defclass } from "classy.macro";
      import { Eq, Json, Show } from "classy.macro/prelude";
      import { Code, Money } from "model";
      const Order = defclass\`deriving Show; price: \${Money}; code: \${Code};\`;
      console.log(Show.show(Money.new()), Eq.equal(Money.new(), Money.new()), Json.encode(Money.new()).cents);
      console.log(Show.show(Code.new()), Show.show(Order.new({ price: Money.new(), code: Code.new() })));`,
    "app/vite.config.js": `import classy from "classy.macro/vite";
      export default { plugins: [classy({ checkLaws: { runs: 2, allowSkipped: true } })], build: { ssr: "index.js" } };`,
  });
  await project.run(`${onNode24} pnpm install --no-frozen-lockfile`);
  expect(
    readdirSync(project.file("node_modules/.pnpm")).filter((name) => name.startsWith("classy")),
  ).toHaveLength(1);

  const inPackage = (name: string, command: string) => `${onNode24} pnpm -C ${name} exec ${command}`;
  const printed = "Money { cents: 0 } true 0\n#a Order { price: Money { cents: 0 }, code: #a }\n";
  expect(await project.run(inPackage("app", "node --import classy.macro/register index.js"))).toBe(printed);
  await project.run(inPackage("app", "vite build"));
  expect(await project.run("node app/dist/index.js")).toBe(printed);
  expect(await project.fail(inPackage("model", "classy laws index.js"))).toContain("the project has 3.23.2");
  for (const name of ["model", "app"])
    expect(await project.run(inPackage(name, "prettier index.js")), name).toContain("defclass`\n  deriving");
});

test("under Yarn Plug'n'Play, register, the SWC plugin and Prettier work", async () => {
  const counter = "const Counter = defclass`count = 1;`; console.log(Counter.new().count);";
  const project = new Project("yarn", "none").write({
    ...documented("Yarn Plug'n'Play"),
    "package.json": { type: "module", dependencies: { ...ours, "@swc/core": "1.16.31", prettier: "3.10.3" } },
    "yarn.lock": "",
    ".yarnrc.yml":
      "enableTelemetry: false\nenableImmutableInstalls: false\nenableScripts: false\nglobalFolder: .yarn/global\n",
    "main.js": `import { defclass } from "classy.macro"; ${counter} await import("./old.cjs");`,
    "old.cjs": `const { defclass } = require("classy.macro"); ${counter}`,
    "build.js": `import { transformFileSync } from "@swc/core";
      import options from "./swc-options.js";
      eval(transformFileSync("old.cjs", { ...options, isModule: false }).code);`,
  });
  await project.run(`${onNode24} YARN_NPM_REGISTRY_SERVER="$(npm config get registry)" yarn install`);
  const yarn = JSON.stringify(path.join(commands, "yarn"));
  for (const node of [JSON.stringify(process.execPath), JSON.stringify(path.join(commands, "node"))]) {
    const run = `${node} ${yarn} node --import classy.macro/register`;
    expect(await project.run(`${run} main.js && ${run} old.cjs`), node).toBe("1\n1\n1\n");
  }
  expect(await project.run(`${onNode24} yarn node build.js`)).toBe("1\n");
  expect(await project.run(`${onNode24} yarn prettier main.js`)).toContain("defclass`\n  count = 1;");
});
