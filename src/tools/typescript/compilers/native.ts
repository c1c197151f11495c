import type * as FileSystem from "typescript-7/fs";
import type * as Sync from "typescript-7/sync";
import { PACKAGE_NAME } from "../../../compiler/module/imports.ts";
import type { Report } from "../report.ts";
import { textOf } from "../text-of.ts";
import { nativeChecker } from "./checker.ts";
import {
  type Compiler,
  type DiskAccess,
  type Program,
  type Project,
  type Rewrite,
  type Settings,
  SEVERITIES,
} from "./compiler.ts";
import { questionsOf } from "./native-questions.ts";
import { type ShownConfig, showConfig } from "./shown-config.ts";

/** The global types that a checker looks for as it starts. */
const CORE_TYPE = /'(Array|Boolean|(Callable|Newable)?Function|IArguments|Number|Object|RegExp|String)'/;

/** TypeScript 7, which runs as a process of its own and asks us for the text of each file. */
export function nativeCompiler(major: number, ts: typeof Sync, { serverFS }: typeof FileSystem): Compiler {
  const useOS: typeof serverFS.useOS = serverFS.useOS;
  let access: DiskAccess = {};
  let rewrite: Rewrite = (_, text) => text;
  let config: ShownConfig | undefined;

  function readFile(file: string): string | typeof useOS {
    access.observer?.consulted(file);
    const shown = file === config?.file ? config.text : access.unwritten?.textOf(file);
    if (shown !== undefined) return shown;
    if (!/\.[cm]?[jt]sx?$/.test(file) || /\/node_modules\/.*\.d\.[cm]?ts$/.test(file)) return useOS;
    const text = textOf(file);
    return text?.includes(PACKAGE_NAME) ? rewrite(file, text) : useOS;
  }

  function fileSystem(): FileSystem.FileSystemCallbacks {
    const { observer, unwritten } = access;
    const plain = { readFile, realpath: useOS, stat: useOS, writeFile: useOS, removeFile: useOS } as const;
    // Each question that comes to us is a round trip between the two processes.
    if (!observer && !unwritten)
      return { ...plain, fileExists: useOS, directoryExists: useOS, getAccessibleEntries: useOS };
    const exists = (place: string, isUnwritten?: boolean): true | typeof useOS => {
      observer?.consulted(place);
      return isUnwritten || useOS;
    };
    return {
      ...plain,
      fileExists: (file) => exists(file, unwritten?.textOf(file) !== undefined),
      directoryExists: (folder) => exists(folder, unwritten?.hasFolder(folder)),
      realpath: (file): string | typeof useOS => unwritten?.realPathOf(file) ?? useOS,
      getAccessibleEntries(folder): typeof useOS {
        observer?.listed(folder, false);
        return useOS;
      },
    };
  }

  // A compiler keeps nearly all that it allocates, so collecting less often costs little memory and saves time.
  process.env.GOGC ??= "400";
  // A process remembers the files that it has read, so each program gets a new one.
  let idle: { readonly api: Sync.API; readonly runExternalCode: boolean } | undefined;
  function close(): void {
    idle?.api.close();
    idle = undefined;
  }
  function idleApi({ runExternalCode = false }: Settings = {}): Sync.API {
    if (idle?.runExternalCode !== runExternalCode) close();
    idle ??= { api: new ts.API({ cwd: process.cwd(), fs: fileSystem(), runExternalCode }), runExternalCode };
    return idle.api;
  }

  const openConfig = (api: Sync.API, file: string): Sync.Program =>
    api.createSnapshot({ openProjects: [file] }).getConfiguredProject(file)!.program;

  /** Only a program has them all. */
  function syntaxErrorsOf(file: string, overrides: Settings): Report[] {
    config = undefined;
    const api = idleApi(overrides);
    if (!api.readConfigFile(file).error) return [];
    rewrite = (_, text) => text;
    const errors = openConfig(api, file).getConfigFileParsingDiagnostics();
    close();
    return errors.filter(({ fileName }) => fileName).map(reportFrom);
  }

  return {
    major,
    setDiskAccess(given) {
      close();
      access = given;
    },
    parseArguments(args) {
      const parsed = idleApi().parseCommandLine(args);
      const unset = Object.keys(parsed.raw ?? {}).map((name) => [name, undefined] as const);
      const options = { ...Object.fromEntries(unset), ...(parsed.options as Settings) };
      return { files: parsed.fileNames, options, references: [], errors: parsed.errors.map(reportFrom) };
    },
    readConfig(configFile, overrides): Project {
      const syntaxErrors = syntaxErrorsOf(configFile, overrides);
      const shown = (config = showConfig(ts, configFile, overrides));
      const parsed = idleApi(overrides).parseConfigFile(configFile);
      return {
        configFile,
        files: parsed.fileNames,
        options: { ...(parsed.options as Settings), ...overrides },
        overrides,
        references: parsed.projectReferences ?? [],
        errors: [...syntaxErrors, ...parsed.errors.map(reportFrom).map(shown.placed)],
      };
    },
    open({ configFile, files, options, overrides, references }, given, ours) {
      const api = idleApi(options);
      idle = undefined;
      rewrite = given;
      config = configFile === undefined ? undefined : showConfig(ts, configFile, { ...overrides, ...ours });
      const projectReferences = references as Sync.CreateProgramOptions["projectReferences"];
      // Only a program that is opened by its tsconfig.json has content mappers, and errors that point into that file.
      const program = config
        ? openConfig(api, config.file)
        : api.createProgram(files, { ...options, ...ours }, { projectReferences });
      const kinds = { declarations: ts.EmitOnly.OnlyDts, javascript: ts.EmitOnly.OnlyJs };
      return programOf(ts, program, kinds, config, () => api.close());
    },
    close,
  };
}

function programOf(
  ts: typeof Sync,
  program: Sync.Program,
  kinds: Record<"declarations" | "javascript", Sync.EmitOnly>,
  config: ShownConfig | undefined,
  close: () => void,
): Program {
  // The API checks every file to give these, so it also gives those that tsc reports only with the files' errors.
  let globals: readonly Sync.Diagnostic[] | undefined;
  const globalErrors = (): readonly Sync.Diagnostic[] => (globals ??= program.getGlobalDiagnostics());
  const stages = {
    syntax: () => program.getSyntacticDiagnostics(),
    options: () => [
      ...program.getProgramDiagnostics(),
      ...globalErrors().filter(({ text }) => CORE_TYPE.test(text)),
    ],
    types: () => [...program.getSemanticDiagnostics(), ...globalErrors()],
    declarations: () => program.getDeclarationDiagnostics(),
  };
  return {
    files: () => program.getSourceFileNames(),
    reports: (stage) =>
      stages[stage]()
        .map(reportFrom)
        .map((report) => config?.placed(report) ?? report),
    ...questionsOf(program),
    typeErrorsIn: (files) => program.getSemanticDiagnostics(files).map(reportFrom),
    literalsAt(file, offset, property) {
      const { checker } = program.getProject();
      const owner = checker.getTypeAtPosition(file, offset);
      const type = owner && checker.getTypeOfPropertyOfType(owner, property);
      const members = type?.isUnionType() ? type.getTypes() : [type];
      return members.flatMap((member) => (member?.isStringLiteralType() ? member.value : []));
    },
    checker: () => nativeChecker(ts, program),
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
  const { fileName, pos, end, category, source, code, relatedInformation } = diagnostic;
  const flatten = ({ text, messageChain = [] }: Sync.Diagnostic, indent: string): string =>
    [text, ...messageChain.map((next) => flatten(next, `${indent}  `))].join(`\n${indent}`);
  return {
    file: fileName || undefined,
    range: { start: pos, end },
    severity: SEVERITIES[category] ?? "error",
    code,
    prefix: source || undefined,
    text: flatten(diagnostic, "  "),
    related: relatedInformation?.map(reportFrom),
  };
}
