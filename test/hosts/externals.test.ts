import { expect, test } from "vitest";
import { Project } from "./support/project.ts";

const SOURCES = {
  "src/coin.js":
    'import { defclass } from "classy.macro";\nexport const Coin = defclass`worth(this) { return 1 }`;',
  "src/main.js": `import { defclass } from "classy.macro";
    import { Coin } from "./coin.js";
    const Dime = defclass\`extends \${Coin}; worth(this) { return 10 }\`;
    console.log(Coin.dispatch.worth(Dime.new()));`,
};

test.each([
  {
    command: "rollup -c build.config.mjs",
    config: `import classy from "classy.macro/rollup";
      export default {
        input: "src/main.js",
        external: [/^[^./]/, /node_modules/],
        output: { dir: "dist", preserveModules: true, entryFileNames: "[name].mjs" },
        plugins: [classy()],
      };`,
    output: "dist/main.mjs",
  },
  {
    command: "webpack -c build.config.mjs",
    config: `import classy from "classy.macro/webpack";
      export default {
        mode: "production",
        target: "node",
        entry: "./src/main.js",
        externals: [/^[^./]/],
        output: { filename: "main.cjs" },
        plugins: [classy()],
      };`,
    output: "dist/main.cjs",
  },
])("$command bundles the helpers although packages are external", async ({ command, config, output }) => {
  const project = new Project(`externals ${command.split(" ")[0]}`).write({
    ...SOURCES,
    "build.config.mjs": config,
  });
  await project.run(command);
  expect(await project.run(`node ${output}`)).toBe("10\n");
  expect(project.read(output)).not.toMatch(/["']classy\.macro|node_modules/);
});
