import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { compile, type Engine, type Format, ROOT, type Settings } from "./engines.ts";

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
  const folder = mkdtempSync(join(tmpdir(), "classy-"));
  try {
    const manifest = JSON.stringify({ type: format === "commonjs" ? "commonjs" : "module" });
    for (const [name, text] of Object.entries({ ...program, "package.json": manifest })) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    mkdirSync(join(folder, "node_modules"), { recursive: true });
    symlinkSync(ROOT, join(folder, "node_modules/classy.macro"), "junction");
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
