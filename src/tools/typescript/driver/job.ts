import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { FileError } from "../../file-error.ts";
import type { Compiler, Observer, Project, Settings } from "../compilers/compiler.ts";
import { Unwritten } from "../compilers/unwritten.ts";
import { placeless, type Report } from "../report.ts";
import { withCachedEmitters } from "./cached-emitters.ts";
import {
  type Checked,
  checkProject,
  isError,
  OUTPUTS_GENERATED,
  OUTPUTS_SKIPPED,
  unwrittenDeclarations,
} from "./check-project.ts";
import { absolute } from "./typed-program.ts";
import { warnOfUnheeded } from "./unheeded.ts";

/** What a command line asks for. */
export type Job =
  | { readonly kind: "files"; readonly project: Project }
  | {
      readonly kind: "project" | "build";
      readonly configFiles: readonly string[];
      readonly overrides: Settings;
      /** Whether a project is left out if one that it references has errors. */
      readonly stopsOnErrors: boolean;
    };

/** The projects of a job as they now are, each after those that it references. */
export interface Plan {
  readonly job: Job;
  readonly projects: readonly Project[];
  /** Set if the references make a circle, and then there are no projects. */
  readonly circle?: Report;
  /** Under `--build --noEmit`, the declarations that one project makes for the next to read. */
  readonly unwritten?: Unwritten;
}

export interface Outcome {
  readonly errors: number;
  readonly exitCode: number;
  readonly written: readonly string[];
}

const CANNOT_READ = 5083;
const REFERENCE_CIRCLE = 4;

export function planJob(compiler: Compiler, job: Job, observer?: Observer): Plan {
  const unwritten = job.kind === "build" && job.overrides.noEmit ? new Unwritten() : undefined;
  if (observer || unwritten) compiler.setDiskAccess({ observer, unwritten });
  if (job.kind === "files") return { job, projects: [job.project] };

  const projects = new Map<string, Project>();
  let circle: Report | undefined;
  const visit = (configFile: string, trail: readonly string[], mayCircle: boolean): void => {
    if (trail.includes(configFile) && !mayCircle) {
      const text = `Project references may not form a circular graph. Cycle detected: ${trail.join("\n")}`;
      circle ??= placeless("error", 6202, text);
    }
    if (trail.includes(configFile) || projects.has(configFile)) return;
    const project = readProject(compiler, configFile, job.overrides, observer);
    for (const reference of job.kind === "build" ? project.references : [])
      visit(configFileOf(reference), [...trail, configFile], mayCircle || Boolean(reference.circular));
    projects.set(configFile, project);
  };
  for (const configFile of job.configFiles) visit(absolute(configFile), [], false);
  return { job, projects: circle ? [] : [...projects.values()], circle, unwritten };
}

/** A tsconfig.json may go while it is watched, and a reference may name none. */
export function readProject(
  compiler: Compiler,
  configFile: string,
  overrides: Settings,
  observer?: Observer,
): Project {
  observer?.consulted(configFile);
  if (existsSync(configFile)) return compiler.readConfig(configFile, overrides);
  const error =
    compiler.major < 7
      ? placeless("error", CANNOT_READ, `Cannot read file '${configFile}'.`)
      : placeless("error", 6053, `File '${configFile}' not found.`);
  return { configFile, isMissing: true, files: [], options: overrides, references: [], errors: [error] };
}

function configFileOf({ path: place }: Project["references"][number]): string {
  return absolute(place.endsWith(".json") ? place : path.join(place, "tsconfig.json"));
}

/** Checks each project, prints its reports and writes its outputs. */
export function runPlan(
  compiler: Compiler,
  { job, projects, circle, unwritten }: Plan,
  print: (reports: readonly Report[], options: Settings) => void,
): Outcome {
  if (circle && job.kind !== "files") {
    print([circle], job.overrides);
    return { errors: 1, exitCode: REFERENCE_CIRCLE, written: [] };
  }
  const failed = new Set<string | undefined>();
  const compiled = new Map<Project, Checked>();
  let errors = 0;
  for (const project of projects) {
    const isBlocked =
      job.kind === "build" &&
      job.stopsOnErrors &&
      project.references.some((each) => failed.has(configFileOf(each)));
    // A tsconfig.json that only lists references has nothing to compile.
    const isList = job.kind === "build" && project.files.length === 0 && project.references.length > 0;
    const checked = isBlocked || isList || project.isMissing ? undefined : compile(project);
    const reports = [
      ...warnOfUnheeded(compiler, project.options, "config"),
      ...(checked?.reports ?? project.errors),
    ];
    print(reports, project.options);
    for (const [file, text] of checked?.outputs ?? []) write(file, text);
    errors += reports.filter(isError).length;
    if (isBlocked || reports.some(isError)) failed.add(project.configFile);
    if (checked) compiled.set(project, checked);
  }

  function compile(project: Project): Checked {
    const isRead = ({ files, references }: Project): boolean =>
      files.length > 0 && references.some((each) => configFileOf(each) === project.configFile);
    return withCachedEmitters(project.configFile, (emitters) => {
      const checked = checkProject(compiler, emitters, project);
      if (!unwritten || !projects.some(isRead)) return checked;
      for (const [file, text] of unwrittenDeclarations(compiler, emitters, project))
        unwritten.add(file, text);
      const text = `Referenced project '${path.dirname(project.configFile!)}' may not disable emit.`;
      const hint =
        "tsc refuses --build with --noEmit here. classy check reads declarations that it does not write.";
      return {
        ...checked,
        reports: [...checked.reports, placeless("warning", 6310, `${text}\n  hint: ${hint}`)],
      };
    });
  }

  const results = [...compiled.values()];
  const written = results.flatMap(({ outputs }) => [...outputs.keys()]);
  return { errors, exitCode: errors === 0 ? 0 : failureOf(compiler, job, results), written };
}

function failureOf({ major }: Compiler, { kind }: Job, results: readonly Checked[]): number {
  if (kind !== "build" || major >= 7)
    return Math.max(OUTPUTS_SKIPPED, ...results.map(({ exitCode }) => exitCode));
  // Until TypeScript 7, a build counts only the outputs of a project with no errors.
  return results.some(({ exitCode }) => exitCode === 0) ? OUTPUTS_GENERATED : OUTPUTS_SKIPPED;
}

function write(file: string, text: string): void {
  try {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, text);
  } catch (cause) {
    throw FileError.from(cause, `Cannot write ${file}`);
  }
}
