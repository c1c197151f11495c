import { execFile } from "node:child_process";
import { rmSync } from "node:fs";
import { promisify } from "node:util";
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
