import type * as FileSystem from "typescript-7/fs";
import type * as Sync from "typescript-7/sync";
import { PACKAGE_NAME } from "../../../compiler/module/imports.ts";
import type { Report } from "../report.ts";
import { textOf } from "../text-of.ts";
import {
  type Compiler,
  type Program,
  type Project,
  type Rewrite,
  type Settings,
  SEVERITIES,
} from "./compiler.ts";
import { questionsOf } from "./native-questions.ts";

/** TypeScript 7, which runs as a process of its own and asks us for the text of each file. */
export function nativeCompiler({ API, EmitOnly }: typeof Sync, { serverFS }: typeof FileSystem): Compiler {
  const useOS: typeof serverFS.useOS = serverFS.useOS;
  let rewrite: Rewrite = (_, text) => text;
  const readFile = (file: string): string | typeof useOS => {
    if (!/\.[cm]?[jt]sx?$/.test(file) || /\/node_modules\/.*\.d\.[cm]?ts$/.test(file)) return useOS;
    const text = textOf(file);
    return text?.includes(PACKAGE_NAME) ? rewrite(file, text) : useOS;
  };
  const system = {
    directoryExists: useOS,
    fileExists: useOS,
    getAccessibleEntries: useOS,
    realpath: useOS,
    stat: useOS,
    writeFile: useOS,
    removeFile: useOS,
  } as const;
  // A compiler keeps nearly all that it allocates, so collecting less often costs little memory and saves time.
  process.env.GOGC ??= "400";
  const start = (): Sync.API => new API({ cwd: process.cwd(), fs: { ...system, readFile } });

  // A process remembers the files that it has read, so each program gets a new one.
  let idle: Sync.API | undefined;
  const api = (): Sync.API => (idle ??= start());
  const projectOf = ({ fileNames, options, projectReferences, errors }: Sync.ParsedCommandLine): Project => ({
    files: fileNames,
    options: options as Settings,
    references: projectReferences ?? [],
    errors: errors.map(reportFrom),
  });
  const close = (): void => {
    idle?.close();
    idle = undefined;
  };

  return {
    parseArguments: (args) => projectOf(api().parseCommandLine(args)),
    readConfig(configFile, overrides) {
      const project = projectOf(api().parseConfigFile(configFile));
      return { ...project, configFile, options: { ...project.options, ...overrides } };
    },
    open({ files, options, references }, given, overrides) {
      const own = api();
      idle = undefined;
      rewrite = given;
      const projectReferences = references as Sync.CreateProgramOptions["projectReferences"];
      const program = own.createProgram(files, { ...options, ...overrides }, { projectReferences });
      return programOf(program, { declarations: EmitOnly.OnlyDts, javascript: EmitOnly.OnlyJs }, () =>
        own.close(),
      );
    },
    close,
  };
}

function programOf(
  program: Sync.Program,
  kinds: Record<"declarations" | "javascript", Sync.EmitOnly>,
  close: () => void,
): Program {
  const stages = {
    syntax: () => program.getSyntacticDiagnostics(),
    options: () => [...program.getProgramDiagnostics(), ...program.getGlobalDiagnostics()],
    types: () => program.getSemanticDiagnostics(),
    declarations: () => program.getDeclarationDiagnostics(),
  };
  return {
    files: () => program.getSourceFileNames(),
    reports: (stage) => stages[stage]().map(reportFrom),
    ...questionsOf(program),
    typeErrorsIn: (files) => program.getSemanticDiagnostics(files).map(reportFrom),
    literalsAt(file, offset, property) {
      const { checker } = program.getProject();
      const owner = checker.getTypeAtPosition(file, offset);
      const type = owner && checker.getTypeOfPropertyOfType(owner, property);
      const members = type?.isUnionType() ? type.getTypes() : [type];
      return members.flatMap((member) => (member?.isStringLiteralType() ? member.value : []));
    },
    emit(kind) {
      const outputs = [...program.emitToString(kinds[kind]).outputFiles];
      return new Map(
        outputs.map(([file, { text, sourceFileName }]) => [file, { text, source: sourceFileName }]),
      );
    },
    close,
  };
}

function reportFrom(diagnostic: Sync.Diagnostic): Report {
  const { fileName, pos, end, category, code, relatedInformation } = diagnostic;
  const flatten = ({ text, messageChain = [] }: Sync.Diagnostic, indent: string): string =>
    [text, ...messageChain.map((next) => flatten(next, `${indent}  `))].join(`\n${indent}`);
  return {
    file: fileName || undefined,
    range: { start: pos, end },
    severity: SEVERITIES[category] ?? "error",
    code,
    text: flatten(diagnostic, "  "),
    related: relatedInformation?.map(reportFrom),
  };
}
