import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { bestOfRounds } from "../cells.ts";
import { subclasses } from "../many/programs.ts";
import type { Row } from "../results.ts";
import { range, ROOT, writeFolder } from "../scratch.ts";
import { type Build, build, PLUGINS } from "./engines.ts";
import { sketchApp, writeModule } from "./sources.ts";

/** The last commit at which every file held its own helpers. */
const RELEASE = "d49666c";
const FILES = 100;

function buildRelease(): Record<"babel" | "swc", string> {
  const cwd = writeFolder({});
  const input = execFileSync("git", ["archive", RELEASE], { cwd: ROOT, maxBuffer: 1 << 28 });
  execFileSync("tar", ["-x"], { cwd, input });
  execFileSync(process.execPath, ["--import", "tsx", "scripts/generate.ts"], { cwd });
  const outfile = join(cwd, "babel.cjs");
  const entryPoints = [join(cwd, "babel/plugin.ts")];
  buildSync({ entryPoints, outfile, bundle: true, platform: "node", packages: "external" });
  return { babel: outfile, swc: join(cwd, "swc-plugin/classy.wasm") };
}

export async function measureAgainstRelease(): Promise<Row[]> {
  const released = buildRelease();
  const current = { babel: join(ROOT, "dist/babel.cjs"), swc: PLUGINS.classy };
  const subclass = subclasses(1)["Model0.js"]!.replace("`\n", "`\n  deriving ${Eq};\n");
  const cases = [
    ["one subclass that derives", () => `import { Eq } from "classy.macro/prelude";\n${subclass}`, 0.2],
    ["12 exported classes", (file: number) => writeModule("classy", sketchApp(12, `${file}`)), 0.7],
  ] as const;
  return cases.flatMap(([what, source, target]) => {
    const folder = writeFolder(Object.fromEntries(range(FILES).map((file) => [`${file}.js`, source(file)])));
    return (["babel", "swc"] as const).map((engine): Row => {
      const builds: Record<string, Build> = {
        ours: { engine, plugin: current[engine], options: { helpers: "shared" } },
        theirs: { engine, plugin: released[engine] },
      };
      const times = bestOfRounds(["ours", "theirs"], (name) => build(folder, builds[name]!).eachFile);
      const label = `${what}, ${engine === "swc" ? "SWC" : "Babel"}`;
      return {
        group: "Build time with shared helpers",
        label,
        unit: "ms",
        peer: `commit ${RELEASE}`,
        target,
        ...times,
      };
    });
  });
}
