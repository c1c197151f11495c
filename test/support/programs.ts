import { execFile } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { buildSync } from "esbuild";
import { compile, type Engine, type Format, type Settings } from "./engines.ts";
import { temporaryProject } from "./projects.ts";

/** The text of each module by file name. The one called `main` runs. */
export type Program = Record<string, string>;

/** Compiles each file on its own. Several engines take turns. */
export function compileProgram(
  engines: Engine | Engine[],
  program: Program,
  settings: Settings = {},
): Program {
  const turns = [engines].flat();
  return Object.fromEntries(
    Object.entries(program).map(([filename, source], index) => [
      filename.replace(/\.tsx?$/, ".js"),
      compile(turns[index % turns.length], source, { ...settings, filename }),
    ]),
  );
}

/** Runs compiled files in a new Node process, and returns what they print. */
export async function runProgram(program: Program, format: Format = "esm"): Promise<string> {
  const manifest = JSON.stringify({ type: format === "commonjs" ? "commonjs" : "module" });
  const folder = temporaryProject({ ...program, "package.json": manifest });
  try {
    const main = Object.keys(program).find((name) => name.startsWith("main."))!;
    const { stdout } = await promisify(execFile)(process.execPath, ["--enable-source-maps", main], {
      cwd: folder,
      env: { ...process.env, FORCE_COLOR: "0" },
      timeout: 120_000,
    });
    return stdout;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Compiled files as one, so that it holds only as much of the prelude as they import. */
export function bundleProgram(program: Program): Program {
  const folder = temporaryProject({ ...program, "package.json": '{ "type": "module" }' });
  try {
    const entryPoints = [
      join(
        folder,
        Object.keys(program).find((name) => name.startsWith("main."))!,
      ),
    ];
    const external = ["classy.macro/testing"];
    const { outputFiles } = buildSync({
      entryPoints,
      external,
      bundle: true,
      format: "esm",
      platform: "node",
      write: false,
    });
    return { "main.js": outputFiles[0].text };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Whether a bundle holds the resolver, by one of its messages. */
export const hasResolver = (bundle: string): boolean => bundle.includes("goes on without end");
