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
import { openTyped, type TypedProgram } from "./typed-program.ts";

export interface Checked {
  readonly reports: readonly Report[];
  /** The files to write, by path. */
  readonly outputs: ReadonlyMap<string, string>;
  /** Every source file that was read. */
  readonly inputs: readonly string[];
  readonly exitCode: number;
}

/** tsc's exit codes. */
const [OUTPUTS_SKIPPED, OUTPUTS_GENERATED] = [1, 2];

export function isError({ severity }: Report): boolean {
  return severity === "error";
}

/** Does what tsc does with a project, but writes and prints nothing. */
export function checkProject(compiler: Compiler, emitters: Emitters, project: Project): Checked {
  const { noEmit, noEmitOnError, emitDeclarationOnly, declaration, composite } = project.options;
  const hasDeclarations = Boolean(declaration ?? composite);
  const reopen: Reopen = (ending) => openTyped(compiler, emitters, project, {}, ending);
  const program = reopen();
  try {
    const found = [...project.errors, ...reportsOf(program, emitters, reopen)];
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
    const failure = (isSkipped && !noEmit) || undeclarable.length > 0 ? OUTPUTS_SKIPPED : OUTPUTS_GENERATED;
    return { reports, outputs, inputs: program.files(), exitCode: hasErrors ? failure : 0 };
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

function reportsOf(program: TypedProgram, emitters: Emitters, reopen: Reopen): Report[] {
  const own = [...program.typed].flatMap(([file, typed]) => ownReports(file, typed));
  for (const stage of ["syntax", "options"] as const) {
    const reports = stageOf(program, stage);
    if (reports.length > 0) return [...own, ...reports];
  }
  const found = honourDirectives(
    [...stageOf(program, "types"), ...checkFamilies(program)],
    program.typedFile,
  );
  return [...own, ...acrossFiles(found, program, emitters, reopen)];
}

function byPlace(left: Report, right: Report): number {
  const [leftFile = "", rightFile = ""] = [left.file, right.file];
  return Number(leftFile > rightFile) - Number(leftFile < rightFile) || left.range.start - right.range.start;
}
