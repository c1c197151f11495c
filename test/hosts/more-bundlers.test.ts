import { expect, test } from "vitest";
import { documented } from "./support/documented.ts";
import { breakTemplate, post, report } from "./support/post.ts";
import type { Project } from "./support/project.ts";

async function expectToBundle(project: Project, command: string, bundle: string) {
  await project.run(command);
  expect(await project.run(`node ${bundle}`)).toBe(`${report}\n`);
  const error = breakTemplate(project);
  expect(await project.fail(command)).toMatch(error);
}

test("Rolldown", async () => {
  await expectToBundle(
    post("rolldown", "runtimes").write(documented("Rolldown")),
    "rolldown -c",
    "dist/main.js",
  );
});

test("Rsbuild", async () => {
  const project = post("rsbuild", "components").write({
    ...documented("Rsbuild"),
    "src/index.js": 'import "./main.ts";',
    "tsconfig.json": {},
  });
  project.edit("rsbuild.config.js", "tools:", 'output: { target: "node" }, tools:');
  await expectToBundle(project, "rsbuild build", "dist/index.js");
});

test("Metro, with the React Native preset", async () => {
  const project = post("metro", "runtimes").write({
    ...documented("React Native and Metro"),
    "package.json": { name: "app" },
    "metro.config.js": `module.exports = {
      cacheStores: [],
      maxWorkers: 1,
      watchFolders: [require("node:path").resolve("../../node_modules")],
      transformer: { babelTransformerPath: require.resolve("@react-native/metro-babel-transformer") },
      resolver: {
        useWatchman: false,
        sourceExts: ["js", "mjs", "cjs", "ts", "tsx"],
        // The app imports its TypeScript files as .js.
        resolveRequest: (context, name, platform) =>
          context.resolveRequest(context, name.replace(/^(\\.\\/\\w+)\\.js$/, "$1"), platform),
      },
    };`,
  });
  await expectToBundle(
    project,
    "metro build src/main.ts --platform ios --minify --out bundle.js",
    "bundle.js",
  );
});
