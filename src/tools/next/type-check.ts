// Next has no option for another `tsc`. So its own check is turned off, and `classy check` runs once it has compiled.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { parseTsconfig } from "get-tsconfig";
import { globSync } from "tinyglobby";
import { type App, builtModule } from "./app.ts";
import { afterWebpack, type Config } from "./config.ts";

interface Compiler {
  hooks: {
    done: { tapPromise(name: string, run: (stats: { hasErrors(): boolean }) => Promise<void>): void };
  };
}

const TESTS = ["**/__tests__", "**/__mocks__", "**/*.test.*", "**/*.spec.*", "**/test.*", "**/spec.*"];

export function withTypeCheck(given: Config, app: App): Config {
  if (given.typescript?.ignoreBuildErrors) return given;
  const config = { ...given, typescript: { ...given.typescript, ignoreBuildErrors: true } };
  if (app.has("15.4")) {
    const runAfterProductionCompile = async (build: { projectDir: string }): Promise<void> => {
      // First, since a user's hook may publish something.
      await checkTypes(config, app, build.projectDir);
      await given.compiler?.runAfterProductionCompile?.(build);
    };
    return { ...config, compiler: { ...given.compiler, runAfterProductionCompile } };
  }
  // These versions lack that hook. They compile the client last.
  return afterWebpack(config, ({ plugins }, { dev, isServer, dir }) => {
    if (dev || isServer) return;
    plugins.push(({ hooks }: Compiler) =>
      hooks.done.tapPromise("classy check", async (stats) => {
        if (!stats.hasErrors()) await checkTypes(config, app, dir);
      }),
    );
  });
}

async function checkTypes(config: Config, app: App, folder: string): Promise<void> {
  const tsconfig = path.resolve(folder, config.typescript?.tsconfigPath ?? "tsconfig.json");
  if (isCompileOnly() || !usesTypeScript(folder, tsconfig)) return;
  await writeTypesOfNext(app, folder);
  // Before Next.js 15.5, only the end of a first build writes it.
  if (!existsSync(tsconfig)) return console.warn("withClassy found no tsconfig.json to check. Build again.");

  const project = checksTests(config, app) ? tsconfig : withoutTests(tsconfig, config, folder);
  console.log("  Running classy check ...");
  try {
    const args = [builtModule("cli.js"), "check", "--project", project, "--noEmit"];
    const [status] = await once(spawn(process.execPath, args, { cwd: folder, stdio: "inherit" }), "close");
    if (status === 0) return;
  } finally {
    if (project !== tsconfig) rmSync(project, { force: true });
  }
  throw withoutTrace(
    "classy check found the errors above. `npx classy check --noEmit` shows them with no build.",
  );
}

/** Next checks no types in this mode. */
function isCompileOnly(): boolean {
  return /--experimental-build-mode[= ]compile/.test(process.argv.join(" "));
}

/** As Next decides it. */
function usesTypeScript(folder: string, tsconfig: string): boolean {
  const routes = ["{app,pages}/**/*.{ts,tsx}", "src/{app,pages}/**/*.{ts,tsx}"];
  return existsSync(tsconfig) || globSync(routes, { cwd: folder, ignore: "**/*.d.ts" }).length > 0;
}

/** Next would write next-env.d.ts and complete tsconfig.json only after our hook. */
async function writeTypesOfNext(app: App, folder: string): Promise<void> {
  if (!app.has("15.5")) {
    const file = path.join(folder, "next-env.d.ts");
    const references = ["next", "next/image-types/global"].map(
      (name) => `/// <reference types="${name}" />\n`,
    );
    if (!existsSync(file)) writeFileSync(file, references.join(""));
    return;
  }
  const args = [app.require.resolve("next/dist/bin/next"), "typegen"];
  const typegen = spawn(process.execPath, args, { cwd: folder, stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  for (const stream of [typegen.stdout, typegen.stderr]) stream.on("data", (text) => (output += text));
  const [status] = await once(typegen, "close");
  if (status !== 0) throw withoutTrace(`\`next typegen\`, which classy check needs, failed:\n${output}`);
}

/** Where Next runs `tsc` itself, it checks every file. Otherwise it passes over tests, which may not even have types. */
function checksTests({ experimental }: Config, { require }: App): boolean {
  const { defaultConfig } = require("next/dist/server/config-shared") as { defaultConfig: Config };
  return Boolean(experimental?.useTypeScriptCli ?? defaultConfig.experimental?.useTypeScriptCli);
}

/** Writes a project beside the given one, so that each path in it means the same. */
function withoutTests(tsconfig: string, { distDir = ".next" }: Config, folder: string): string {
  const home = path.dirname(tsconfig);
  const { exclude = ["node_modules"], references } = parseTsconfig(tsconfig);
  // What `next dev` wrote may name a route that is gone.
  const stale = path.relative(home, path.resolve(folder, distDir, "dev"));
  const project = path.join(home, `tsconfig.classy-${process.pid}.json`);
  const settings = { extends: tsconfig, exclude: [...exclude, ...TESTS, stale], references };
  writeFileSync(project, JSON.stringify(settings));
  return project;
}

/** The cause is in the user's code, and Next would print our frames below it. */
function withoutTrace(message: string): Error {
  return Object.assign(new Error(message), { stack: message });
}
