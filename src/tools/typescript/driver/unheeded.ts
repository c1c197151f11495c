import { placeless, type Report } from "../report.ts";
import type { Compiler, Settings } from "../compilers/compiler.ts";
import { OUR_CODE } from "../translate-reports.ts";

interface Group {
  readonly names: string;
  readonly hint: string;
  /** Set if only the speed would differ. Such an option is in many a tsconfig.json, and is no news there. */
  readonly isTuning?: true;
  readonly since?: number;
}

const RUN_TSC = "run tsc with it, and --noEmit, to see what it reports.";

/** The options that tsc's own command acts on, and the compiler behind it does not. */
const GROUPS: readonly Group[] = [
  { names: "listFiles explainFiles diagnostics extendedDiagnostics", hint: RUN_TSC },
  { names: "generateCpuProfile generateTrace pprofDir", hint: RUN_TSC },
  { names: "traceResolution", hint: RUN_TSC, since: 7 },
  { names: "listEmittedFiles", hint: "it writes the files that tsc would, but no .tsbuildinfo." },
  { names: "locale", hint: "it reports in English." },
  { names: "quiet verbose", hint: "it prints errors and warnings, and nothing else." },
  { names: "builders", hint: "it checks one project at a time." },
  {
    names: "incremental tsBuildInfoFile assumeChangesOnlyAffectDirectDependencies",
    hint: "it keeps no .tsbuildinfo, and checks every file each time.",
    isTuning: true,
  },
  {
    names:
      "watchFile watchDirectory fallbackPolling synchronousWatchDirectory excludeDirectories excludeFiles",
    hint: "--watch follows all that the compiler reads, by the events of the file system.",
    isTuning: true,
  },
];

function groupOf({ major }: Compiler, name: string): Group | undefined {
  return GROUPS.find(({ names, since = 0 }) => major >= since && names.split(" ").includes(name));
}

/** Without those that the compiler would only refuse in a tsconfig.json, or act on by halves. */
export function withoutUnheeded(compiler: Compiler, options: Settings): Settings {
  // These two have rules that the compiler checks.
  const isChecked = (name: string): boolean => name === "incremental" || name === "tsBuildInfoFile";
  return Object.fromEntries(
    Object.entries(options).filter(([name]) => isChecked(name) || !groupOf(compiler, name)),
  );
}

/** A warning for each option that is turned on and will do nothing. */
export function warnOfUnheeded(compiler: Compiler, options: object, from: "command" | "config"): Report[] {
  return Object.entries(options).flatMap(([name, value]: [string, unknown]) => {
    const group = groupOf(compiler, name);
    if (!group || value === undefined || value === false || (from === "config" && group.isTuning)) return [];
    const option = from === "command" ? `--${name}` : `"${name}" in tsconfig.json`;
    return placeless("warning", OUR_CODE, `classy check does not act on ${option}\n  hint: ${group.hint}`);
  });
}
