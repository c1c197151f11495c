import type { Range } from "../../../compiler/diagnostics/range.ts";
import type { Compiler, Project } from "../compilers/compiler.ts";
import { honourDirectives } from "../directives.ts";
import { withoutKnockOns } from "../knock-ons.ts";
import { holdsCopy } from "../positions.ts";
import type { Report } from "../report.ts";
import { ownReports, translate, withoutRepeats } from "../translate-reports.ts";
import type { Emitters } from "./emitters.ts";
import { acrossFiles, type Reopen } from "./across-files.ts";
import { checkFamilies } from "./families.ts";
import { declarationsOf, javascriptOf } from "./outputs.ts";
import { reworded } from "./reworded.ts";
import { AS_TSC, hostOf, openTyped, type TypedProgram } from "./typed-program.ts";

export interface Checked {
  readonly reports: readonly Report[];
  /** The files to write, by path. */
  readonly outputs: ReadonlyMap<string, string>;
  readonly exitCode: number;
}

/** tsc's exit codes. */
export const [OUTPUTS_SKIPPED, OUTPUTS_GENERATED] = [1, 2];

/** The errors for an output that would overwrite an input or another output, and so is not written. */
const BLOCKED_OUTPUT = [5055, 5056];

export function isError({ severity }: Report): boolean {
  return severity === "error";
}

/** Does what tsc does with a project, but writes and prints nothing. */
export function checkProject(compiler: Compiler, emitters: Emitters, project: Project): Checked {
  const { noEmit, noEmitOnError, emitDeclarationOnly, declaration, composite } = project.options;
  const hasDeclarations = Boolean(declaration || composite);
  // Before it refuses to write, tsc 5 or 6 looks for every kind of error.
  const isExhaustive = compiler.major < 7 && Boolean(noEmitOnError) && !noEmit;
  const reopen: Reopen = (ending) => openTyped(compiler, emitters, project, AS_TSC, ending);
  const program = reopen();
  try {
    const found = [...project.errors, ...reportsOf(program, emitters, reopen, isExhaustive)];
    const isWorthDeclaring = hasDeclarations && !(found.some(isError) && (noEmit || noEmitOnError));
    const undeclarable = isWorthDeclaring ? stageOf(program, "declarations") : [];
    const reports = withoutRepeats([...found, ...undeclarable]).sort(byPlace);
    const hasErrors = reports.some(isError);
    const isRefused = [...program.typed.values()].some(({ errors }) => errors.length > 0);
    const isSkipped = noEmit || isRefused || (hasErrors && noEmitOnError);

    const outputs = new Map([
      ...(!isSkipped && hasDeclarations ? declarationsOf(program) : []),
      ...(!isSkipped && !emitDeclarationOnly ? javascriptOf(compiler, emitters, project, program) : []),
    ]);
    const isPartial = undeclarable.length > 0 || reports.some(({ code }) => BLOCKED_OUTPUT.includes(code));
    // They also take a JSON file, which has no declarations, for one that was skipped.
    const skipsJson = (): boolean =>
      compiler.major < 7 &&
      Boolean(emitDeclarationOnly) &&
      program.files().some((file) => file.endsWith(".json") && !file.includes("/node_modules/"));
    const failure = !noEmit && (isSkipped || isPartial || skipsJson()) ? OUTPUTS_SKIPPED : OUTPUTS_GENERATED;
    return { reports, outputs, exitCode: hasErrors ? failure : 0 };
  } finally {
    program.close();
  }
}

/** The declarations that a project would write, were it not for `--noEmit`. */
export function unwrittenDeclarations(
  compiler: Compiler,
  emitters: Emitters,
  project: Project,
): Map<string, string> {
  const program = openTyped(compiler, emitters, project, {
    ...AS_TSC,
    noEmit: false,
    traceResolution: false,
  });
  try {
    return declarationsOf(program);
  } finally {
    program.close();
  }
}

function stageOf(program: TypedProgram, stage: Parameters<TypedProgram["reports"]>[0]): Report[] {
  const isGenerated = (file: string, range: Range): boolean => {
    const typed = program.typedFile(file);
    return typed !== undefined && !holdsCopy(typed.copyBounds, range);
  };
  const reports = program
    .reports(stage, isGenerated)
    .flatMap((report) => translate(report, program.typedFile));
  return withoutKnockOns(reworded(program, reports));
}

function reportsOf(
  program: TypedProgram,
  emitters: Emitters,
  reopen: Reopen,
  isExhaustive: boolean,
): Report[] {
  const reports = [...program.typed].flatMap(([file, typed]) => ownReports(file, typed));
  for (const stage of ["syntax", "options"] as const) {
    const found = stageOf(program, stage);
    reports.push(...found);
    if (found.length > 0 && !isExhaustive) return reports;
  }
  const types = stageOf(program, "types");
  const found = honourDirectives(
    [...types, ...checkFamilies(program), ...codecReports(program, emitters, types)],
    program.typedFile,
  );
  return [...reports, ...acrossFiles(found, program, emitters, reopen)];
}

/** Only a project with a codec and a type that cannot be followed is searched. */
function codecReports(program: TypedProgram, emitters: Emitters, found: readonly Report[]): Report[] {
  const typed = [...program.typed.values()];
  const codes = [
    ...typed.flatMap(({ warnings }) => warnings),
    ...found.flatMap(({ problem }) => problem ?? []),
  ];
  const isSearched =
    codes.some(({ code }) => code === "type-unfollowed") &&
    typed.some(({ source }) => source.includes("codec"));
  return isSearched ? emitters.checkCodecs(hostOf(program), [...program.typed.keys()]) : [];
}

function byPlace(left: Report, right: Report): number {
  const [leftFile = "", rightFile = ""] = [left.file, right.file];
  return Number(leftFile > rightFile) - Number(leftFile < rightFile) || left.range.start - right.range.start;
}
