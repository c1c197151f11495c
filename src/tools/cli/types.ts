import { existsSync, lstatSync, readdirSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { withCachedEmitters } from "../typescript/driver/cached-emitters.ts";
import { isError } from "../typescript/driver/check-project.ts";
import { findConfig } from "../typescript/driver/find-config.ts";
import { readProject } from "../typescript/driver/job.ts";
import { absolute } from "../typescript/driver/typed-program.ts";
import { watchProject } from "../typescript/driver/watch.ts";
import type { Compiler, Observer } from "../typescript/compilers/compiler.ts";
import { loadCompiler } from "../typescript/compilers/load.ts";
import { isRegistry, MARKER } from "../typescript/registry/marker.ts";
import { buildRegistry, INDEX_NAME, type Registry } from "../typescript/registry/registry.ts";
import { print } from "./check.ts";
import { writeGenerated } from "./generated-file.ts";
import { UsageError } from "./usage-error.ts";

const help = `Usage: classy types [options]

Writes declarations with which stock tsc and any editor type the users of defclass("Name")\`…\`.

Options:
  -p, --project PATH  A tsconfig.json, or its folder (default: the nearest one)
  -o, --out FILE      The file to write, beside a folder .classy (default: ${INDEX_NAME} among the sources)
  -w, --watch         Write them again whenever a file changes
  -h, --help          Show this help`;

/** The files that a content mapper reads hold no definition that is typed here. */
const MAPPERS_NOT_RUN = 18068;

export async function run(args: string[]): Promise<number> {
  const { values } = parseArgs({
    args,
    options: {
      project: { type: "string", short: "p" },
      out: { type: "string", short: "o" },
      watch: { type: "boolean", short: "w" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) {
    console.log(help);
    return 0;
  }
  if (values.out !== undefined && !values.out.endsWith(".d.ts"))
    throw new UsageError("--out must end in .d.ts.");

  const configFile = findConfig(values.project);
  const compiler = await loadCompiler(path.dirname(configFile));
  try {
    if (!values.watch) return generate(compiler, configFile, values.out) ? 0 : 1;
    return await watchProject((observer) => {
      compiler.setDiskAccess({ observer });
      const written = generate(compiler, configFile, values.out, observer);
      console.log("Watching for file changes.");
      return written ?? [];
    });
  } finally {
    compiler.close();
  }
}

/** Gives the files that it wrote or removed. While a template has a mistake, it leaves the earlier ones and gives nothing. */
function generate(
  compiler: Compiler,
  configFile: string,
  out: string | undefined,
  observer?: Observer,
): string[] | undefined {
  const project = readProject(compiler, configFile, {}, observer);
  const registry = project.isMissing
    ? undefined
    : withCachedEmitters(configFile, (emitters) => buildRegistry(compiler, emitters, project, out));
  const reports = [
    ...project.errors.filter(({ code }) => code !== MAPPERS_NOT_RUN),
    ...(registry?.reports ?? []),
  ];
  print(reports, {});
  if (!registry || reports.some(isError)) return undefined;

  // A file that is not ours stops the writing, so any such file goes first.
  const isForeign = (file: string): number => Number(existsSync(file) && !isRegistry(contentOf(file) ?? ""));
  const changed = [...registry.files].filter(([file, text]) => contentOf(file) !== text);
  for (const [file, text] of changed.sort(([left], [right]) => isForeign(right) - isForeign(left))) {
    writeGenerated(file, text, MARKER);
  }
  const removed = removeStale(registry);

  const index = path.relative("", registry.index);
  const count = registry.tags.length;
  console.log(`Wrote ${index} for ${count} ${count === 1 ? "definition" : "definitions"}.`);
  for (const { file, reason } of registry.skipped) {
    console.log(
      `Skipped ${path.relative("", file)}: ${reason}. Run classy types in its own package, and add the ${INDEX_NAME} there to "include".`,
    );
  }
  if (count + registry.skipped.length === 0)
    console.log('Only a top-level definition with a name as its argument is typed: defclass("Dog")`…`.');
  if (!compiler.readConfig(configFile, {}).files.map(absolute).includes(registry.index)) {
    console.log(`Add it to "include" in ${path.relative("", configFile)}, which does not cover it yet.`);
  }
  return [...registry.files.keys(), ...removed];
}

function contentOf(file: string): string | undefined {
  return existsSync(file) && lstatSync(file).isFile() ? readFileSync(file, "utf8") : undefined;
}

function removeStale({ folder, files }: Registry): string[] {
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: "utf8" }) : [];
  const stale = names
    .map((name) => absolute(path.join(folder, name)))
    .filter((file) => !files.has(file) && isRegistry(contentOf(file) ?? ""));
  for (const file of stale) rmSync(file);
  return stale;
}
