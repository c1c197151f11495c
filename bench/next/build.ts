import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { BENCH, type Files, ROOT, writeFolder } from "../scratch.ts";

export interface Build {
  folder: string;
  /** From Next's "Creating an optimized production build" to its "Compiled", in milliseconds. */
  elapsed: number;
  /** The CPU time of all its processes in that span. */
  cpu: number;
}

/** Runs `next build` under Turbopack in a new folder, so with no cache. */
export async function buildApp(files: Files, isClassy: boolean): Promise<Build> {
  const config = JSON.stringify({ turbopack: { root: ROOT } });
  const folder = writeFolder({
    ...files,
    "app/layout.js": "export default ({ children }) => <html><body>{children}</body></html>;",
    "next.config.js": isClassy
      ? `import { withClassy } from "classy.macro/next";\nexport default withClassy(${config});`
      : `export default ${config};`,
  });
  const reports = join(folder, ".cpu");
  mkdirSync(reports);
  const env = {
    ...process.env,
    BENCH_CPU_FOLDER: reports,
    NEXT_TELEMETRY_DISABLED: "1",
    NODE_OPTIONS: `--require ${JSON.stringify(join(import.meta.dirname, "cpu.cjs"))}`,
  };
  const args = [join(BENCH, "node_modules/next/dist/bin/next"), "build"];
  const next = spawn(process.execPath, args, { cwd: folder, env, stdio: ["ignore", "pipe", "inherit"] });
  const marks: Omit<Build, "folder">[] = [];
  next.stdout.on("data", (text) => {
    if (/Creating an optimized|Compiled/.test(text))
      marks.push({ elapsed: performance.now(), cpu: cpuIn(reports) });
  });
  const [status] = await once(next, "close");
  const [start, end] = marks;
  if (status !== 0 || !start || !end) throw new Error(`next build did not compile (exit code ${status})`);
  return { folder, elapsed: end.elapsed - start.elapsed, cpu: end.cpu - start.cpu };
}

function cpuIn(reports: string): number {
  const files = readdirSync(reports).filter((name) => !name.endsWith(".new"));
  return files.reduce((sum, name) => sum + Number(readFileSync(join(reports, name), "utf8")), 0);
}
