import path from "node:path";
import type { Compiler, Project, Settings } from "../typescript/compilers/compiler.ts";
import { findConfig, nearestConfig } from "../typescript/driver/find-config.ts";
import type { Job } from "../typescript/driver/job.ts";
import { warnOfUnheeded, withoutUnheeded } from "../typescript/driver/unheeded.ts";
import { placeless, type Report } from "../typescript/report.ts";
import { OUR_CODE } from "../typescript/translate-reports.ts";
import { UsageError } from "./usage-error.ts";

/** These make tsc do something other than compile. */
const OTHER_JOBS = ["init", "showConfig", "listFilesOnly", "version", "help", "all", "clean", "dry"];

const BUILD = /^--?(b|build)$/i;
/** The options of `tsc --build` alone, by each spelling in lower case. */
const BUILD_OPTIONS = new Map([
  ...["verbose", "force", "dry", "clean", "stopBuildOnErrors", "builders"].map(
    (name) => [name.toLowerCase(), name] as const,
  ),
  ["v", "verbose"],
  ["f", "force"],
]);
/** The compiler options that `tsc --build` takes too, and that we act on. */
const SHARED_WITH_BUILD =
  `watch preserveWatchOutput pretty traceResolution incremental declaration declarationMap
  emitDeclarationOnly sourceMap inlineSourceMap noCheck noEmit deduplicatePackages singleThreaded checkers
  runExternalCode`.split(/\s+/);

export interface CheckArguments {
  /** Unset if the command line has an error. */
  readonly job?: Job;
  readonly options: Settings;
  readonly reports: readonly Report[];
}

/** Reads a command line as tsc does. Some that tsc refuses have always worked here, and get its error as a warning. */
export function readArguments(compiler: Compiler, args: readonly string[]): CheckArguments {
  const isBuild = args.some((arg) => BUILD.test(arg));
  const { buildOptions, rest } = isBuild ? takeBuildOptions(args) : { buildOptions: {}, rest: args };
  const command = compiler.parseArguments(rest);
  const given: Record<string, unknown> = { ...command.options, ...buildOptions };
  const otherJob =
    OTHER_JOBS.find((name) => given[name]) ?? args.find((arg) => /^--clean$/i.test(arg))?.slice(2);
  if (otherJob) {
    const flags = `${isBuild ? "--build " : ""}--${otherJob}`;
    throw new UsageError(`--${otherJob} has nothing to do with templates. Run tsc ${flags} itself.`);
  }
  if (command.errors.length > 0) return { options: command.options, reports: command.errors };

  const { files } = command;
  const { project, ...options } = withoutUnheeded(compiler, command.options);
  if (project !== undefined && files.length > 0)
    throw new UsageError("Name either a project or files, not both.");
  const isFiles = !isBuild && files.length > 0;
  const job: Job = isFiles
    ? { kind: "files", project: { ...command, options } }
    : {
        kind: isBuild ? "build" : "project",
        configFiles: (files.length > 0 ? files : [project]).map(findConfig),
        overrides: withAbsolutePaths(options),
        stopsOnErrors: given.stopBuildOnErrors === true,
      };
  const reports = [
    ...(isBuild ? warnOfBuild(args, withoutUnheeded(compiler, command.options)) : []),
    ...(isFiles ? warnOfSkippedConfig(compiler, command) : []),
    ...warnOfUnheeded(compiler, given, "command"),
  ];
  return { job, options, reports };
}

function takeBuildOptions(args: readonly string[]): {
  buildOptions: Record<string, boolean>;
  rest: string[];
} {
  const buildOptions: Record<string, boolean> = {};
  const rest: string[] = [];
  for (let index = 0; index < args.length; index++) {
    const arg = args[index]!;
    const name = BUILD_OPTIONS.get(/^--?(.*)/.exec(arg)?.[1]?.toLowerCase() ?? "");
    if (name === undefined) {
      if (!BUILD.test(arg)) rest.push(arg);
      continue;
    }
    const hasValue = name === "builders" || /^(true|false|null)$/.test(args[index + 1] ?? "");
    buildOptions[name] = !hasValue || !/^(false|null)$/.test(args[++index] ?? "");
  }
  return { buildOptions, rest };
}

function warnOfBuild(args: readonly string[], options: Settings): Report[] {
  const late = "Option '--build' must be the first command line argument.";
  const short = "-d means --declaration here, and --dry to tsc --build\n  hint: write --declaration.";
  return [
    ...(BUILD.test(args[0]!) ? [] : [placeless("warning", 6369, late)]),
    ...(args.includes("-d") ? [placeless("warning", OUR_CODE, short)] : []),
    ...Object.keys(options)
      .filter((name) => !SHARED_WITH_BUILD.includes(name))
      .map((name) =>
        placeless("warning", 5094, `Compiler option '--${name}' may not be used with '--build'.`),
      ),
  ];
}

function warnOfSkippedConfig({ major }: Compiler, { options }: Project): Report[] {
  // TypeScript 5 says nothing, and has no --ignoreConfig.
  if (major < 6 || options.ignoreConfig || nearestConfig() === undefined) return [];
  const text =
    "tsconfig.json is present but will not be loaded if files are specified on commandline. " +
    "Use '--ignoreConfig' to skip this error.";
  return [placeless("warning", 5112, text)];
}

/** On the command line, paths are relative to the working directory and not to tsconfig.json. */
function withAbsolutePaths(options: Settings): Settings {
  const resolved = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(resolved);
    return typeof value === "string" ? path.resolve(value).replaceAll("\\", "/") : value;
  };
  const entries = Object.entries(options).map(([name, value]: [string, unknown]) => [
    name,
    /Dir$|File$|^baseUrl$|^typeRoots$/.test(name) ? resolved(value) : value,
  ]);
  return Object.fromEntries(entries) as Settings;
}
