import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { FileError } from "../file-error.ts";
import { withCachedEmitters } from "../typescript/driver/cached-emitters.ts";
import { type Checked, checkProject, isError } from "../typescript/driver/check-project.ts";
import { findConfig } from "../typescript/driver/find-config.ts";
import { countErrors, formatReports } from "../typescript/driver/format.ts";
import { typeAhead } from "../typescript/driver/type-ahead.ts";
import { watchProject } from "../typescript/driver/watch.ts";
import type { Compiler, Project, Settings } from "../typescript/compilers/compiler.ts";
import { loadCompiler } from "../typescript/compilers/load.ts";
import type { Report } from "../typescript/report.ts";
import { paint } from "./colour.ts";
import { UsageError } from "./usage-error.ts";

const help = `Usage: classy check [tsc options] [files]

Type-checks a project with its own TypeScript, templates included, and writes what tsc would write.

Options:
  -p, --project PATH  A tsconfig.json, or its folder (default: the nearest one)
  -b, --build         Check the projects that it references first
  -w, --watch         Check again whenever a file changes
  --noEmit            Write no JavaScript or declarations
  --declaration, --emitDeclarationOnly, --outDir DIR, --pretty, and tsc's other compiler options
  -h, --help          Show this help

Exit codes are tsc's: 0 with no errors, else 1 or 2.`;

/** These make tsc do something other than compile. */
const OTHER_JOBS = /^--?(init|showConfig|listFilesOnly|version|v|all|clean)$/i;

export async function run(args: string[]): Promise<number> {
  if (args.includes("--help") || args.includes("-h")) {
    console.log(help);
    return 0;
  }
  const otherJob = args.find((arg) => OTHER_JOBS.test(arg));
  if (otherJob)
    throw new UsageError(`${otherJob} has nothing to do with templates. Run tsc ${otherJob} itself.`);

  const compiler = await loadCompiler(process.cwd());
  try {
    const rest = args.filter((arg) => arg !== "-b" && arg !== "--build");
    const command = compiler.parseArguments(rest);
    if (command.errors.length > 0) {
      print(command.errors, command.options);
      return 1;
    }
    const readProjects = projectReader(compiler, command, rest.length < args.length);
    if (command.options.watch) return await watch(compiler, readProjects, command.options);
    const projects = readProjects();
    if (projects[0]) await typeAhead(compiler, projects[0]);
    return checkOnce(compiler, projects);
  } finally {
    compiler.close();
  }
}

/** The projects are read again for each check, since files come and go. */
function projectReader(compiler: Compiler, command: Project, isBuild: boolean): () => Project[] {
  const { project, ...overrides } = command.options;
  const { files } = command;
  if (project !== undefined && files.length > 0)
    throw new UsageError("Name either a project or files, not both.");
  if (!isBuild && files.length > 0) return () => [command];
  const configFiles = (files.length > 0 ? files : [project]).map(findConfig);

  return () => {
    const seen = new Set<string>();
    const read = (configFile: string): Project[] => {
      if (seen.has(configFile)) return [];
      seen.add(configFile);
      const own = compiler.readConfig(configFile, withAbsolutePaths(overrides));
      return [...(isBuild ? own.references : []).flatMap(({ path }) => read(findConfig(path))), own];
    };
    return configFiles.flatMap(read);
  };
}

/** On the command line, paths are relative to the working directory and not to tsconfig.json. */
function withAbsolutePaths(options: Settings): Settings {
  const entries = Object.entries(options).map(([name, value]: [string, unknown]) => {
    const isPath = typeof value === "string" && /Dir$|^outFile$|^baseUrl$/.test(name);
    return [name, isPath ? path.resolve(value).replaceAll("\\", "/") : value];
  });
  return Object.fromEntries(entries) as Settings;
}

function checkAll(compiler: Compiler, projects: readonly Project[]): Checked[] {
  return projects.map((project) => {
    const checked = withCachedEmitters(project.configFile, (emitters) =>
      checkProject(compiler, emitters, project),
    );
    print(checked.reports, project.options);
    for (const [file, text] of checked.outputs) write(file, text);
    return checked;
  });
}

function errorsIn(results: readonly Checked[]): number {
  return results.flatMap(({ reports }) => reports).filter(isError).length;
}

function checkOnce(compiler: Compiler, projects: readonly Project[]): number {
  const results = checkAll(compiler, projects);
  const count = errorsIn(results);
  if (count > 0 && isPretty(projects.at(-1)!.options)) console.log(countErrors(count));
  return Math.max(...results.map(({ exitCode }) => exitCode));
}

/** The lines around each check are tsc's, since editors' problem matchers wait for them. */
function watch(compiler: Compiler, readProjects: () => Project[], options: Settings): Promise<never> {
  const say = (text: string): void => console.log(`${new Date().toLocaleTimeString()} - ${text}\n`);
  return watchProject((isFirst) => {
    if (!options.preserveWatchOutput) console.clear();
    say(
      isFirst
        ? "Starting compilation in watch mode..."
        : "File change detected. Starting incremental compilation...",
    );
    const projects = readProjects();
    const results = checkAll(compiler, projects);
    say(`${countErrors(errorsIn(results))} Watching for file changes.`);
    const configFiles = projects.flatMap(({ configFile }) => configFile ?? []);
    return {
      root: path.dirname(configFiles.at(-1) ?? path.resolve("tsconfig.json")),
      inputs: [...configFiles, ...results.flatMap(({ inputs }) => inputs)],
      outputs: results.flatMap(({ outputs }) => [...outputs.keys()]),
    };
  });
}

function isPretty({ pretty }: Settings): boolean {
  return pretty ?? Boolean(process.stdout.isTTY);
}

export function print(reports: readonly Report[], options: Settings): void {
  process.stdout.write(
    formatReports(
      reports,
      isPretty(options) ? (style, text) => paint(process.stdout, style, text) : undefined,
    ),
  );
}

function write(file: string, text: string): void {
  try {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, text);
  } catch (cause) {
    throw FileError.from(cause, `Cannot write ${file}`);
  }
}
