import type TypeScript from "typescript";
import type { Report } from "../report.ts";
import { CHECKS_FILE } from "../checks-folder.ts";
import { classicChecker } from "./checker.ts";
import { questionsOf } from "./classic-questions.ts";
import {
  type Compiler,
  type DiskAccess,
  type Output,
  type Program,
  type Project,
  type RangeTest,
  type Rewrite,
  type Settings,
  SEVERITIES,
} from "./compiler.ts";

type Api = typeof TypeScript;

/** The options that differ between `readLibraries` and a check. No parser or binder reads them. */
const UNREAD_BY_PARSER = {
  noEmitOnError: undefined,
  traceResolution: undefined,
  disableSourceOfProjectReferenceRedirect: undefined,
};

/** TypeScript 5 and 6, which run in this process. */
export function classicCompiler(ts: Api): Compiler {
  // Parsed files are kept from one check to the next, which is most of what makes watching quick.
  const parsed = new Map<string, { readonly key: string; readonly file: TypeScript.SourceFile }>();
  let access: DiskAccess = {};
  const projectOf = ({
    fileNames,
    options,
    projectReferences,
    errors,
  }: TypeScript.ParsedCommandLine): Project => ({
    files: fileNames,
    options: options as Settings,
    references: projectReferences ?? [],
    errors: errors.map((error) => reportFrom(ts, error)),
  });

  function hostOf(options: TypeScript.CompilerOptions, rewrite: Rewrite): TypeScript.CompilerHost {
    const host = through(access, ts, ts.createCompilerHost(options));
    const settings = JSON.stringify({ ...options, ...UNREAD_BY_PARSER });
    host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
    host.getSourceFile = (name, language) => {
      const written = host.readFile(name);
      if (written === undefined) return undefined;
      const text = rewrite(ts.sys.resolvePath(name).replaceAll("\\", "/"), written);
      const key = settings + JSON.stringify(language);
      const known = parsed.get(name);
      if (known?.key === key && known.file.text === text) return known.file;
      const file = ts.createSourceFile(name, text, language);
      parsed.set(name, { key, file });
      return file;
    };
    return host;
  }

  function createProgram(project: Project, rewrite: Rewrite, overrides?: object): TypeScript.Program {
    // The options hold the parsed tsconfig.json, where errors about them point, and a spread would lose it.
    const options: TypeScript.CompilerOptions = Object.assign(
      Object.defineProperties<TypeScript.CompilerOptions>(
        {},
        Object.getOwnPropertyDescriptors(project.options),
      ),
      overrides,
    );
    const host = hostOf(options, rewrite);
    return ts.createProgram({
      rootNames: project.files,
      options,
      projectReferences: project.references,
      host,
    });
  }

  return {
    major: parseInt(ts.version),
    setDiskAccess: (given) => void (access = given),
    parseArguments(args) {
      const { options, watchOptions, ...rest } = ts.parseCommandLine(args);
      return projectOf({ ...rest, options: { ...options, ...watchOptions } });
    },
    readConfig(configFile, overrides) {
      const errors: TypeScript.Diagnostic[] = [];
      const host = {
        ...through(access, ts, ts.sys),
        onUnRecoverableConfigFileDiagnostic: (error: TypeScript.Diagnostic) => errors.push(error),
      };
      const config = ts.getParsedCommandLineOfConfigFile(configFile, { ...overrides }, host);
      if (config) errors.push(...ts.getConfigFileParsingDiagnostics(config));
      for (const [folder, flags] of Object.entries(config?.wildcardDirectories ?? {}))
        access.observer?.listed(folder, flags === ts.WatchDirectoryFlags.Recursive);
      return { ...projectOf({ fileNames: [], options: {}, ...config, errors }), configFile, overrides };
    },
    readLibraries(project) {
      // A program with no file would load no library. Making its checker binds them.
      const libraries = { ...project, files: [CHECKS_FILE], references: [] };
      createProgram(libraries, (_, text) => text, { traceResolution: false }).getTypeChecker();
    },
    open: (project, rewrite, overrides) => programOf(ts, createProgram(project, rewrite, overrides)),
    close() {},
  };
}

/** The host, with its reading of the disk observed and added to. */
function through<Host extends TypeScript.ModuleResolutionHost>(
  access: DiskAccess,
  ts: Api,
  host: Host,
): Host {
  const { observer, unwritten } = access;
  if (!observer && !unwritten) return host;
  const consult = (name: string): string => {
    observer?.consulted(name);
    return name;
  };
  return {
    ...host,
    readFile: (name) => unwritten?.textOf(name) ?? ts.sys.readFile(consult(name)),
    fileExists: (name) => ts.sys.fileExists(consult(name)) || unwritten?.textOf(name) !== undefined,
    directoryExists: (name) => ts.sys.directoryExists(consult(name)) || Boolean(unwritten?.hasFolder(name)),
    realpath: (name) => unwritten?.realPathOf(name) ?? ts.sys.realpath?.(name) ?? name,
    getDirectories(name) {
      observer?.listed(name, false);
      return ts.sys.getDirectories(name);
    },
  };
}

function programOf(ts: Api, program: TypeScript.Program): Program {
  const stages = {
    syntax: () => program.getSyntacticDiagnostics(),
    options: () => [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()],
    types: (isGenerated?: RangeTest) =>
      withoutScaffolding(ts, program, isGenerated, () => program.getSemanticDiagnostics()),
    declarations: () => program.getDeclarationDiagnostics(),
  };
  return {
    files: () => program.getSourceFiles().map(({ fileName }) => fileName),
    reports: (stage, isGenerated) =>
      stages[stage](isGenerated).map((diagnostic) => reportFrom(ts, diagnostic)),
    ...questionsOf(ts, program),
    typeErrorsIn: (files) =>
      files
        .flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)))
        .map((diagnostic) => reportFrom(ts, diagnostic)),
    literalsAt(file, offset, property) {
      const around = (node: TypeScript.Node): TypeScript.Node =>
        node.forEachChild((child) =>
          child.pos <= offset && offset < child.end ? around(child) : undefined,
        ) ?? node;
      const checker = program.getTypeChecker();
      const symbol = checker.getTypeAtLocation(around(program.getSourceFile(file)!)).getProperty(property);
      const type = symbol && checker.getTypeOfSymbol(symbol);
      const members = type?.isUnion() ? type.types : [type];
      return members.flatMap((member) => (member?.isStringLiteral() ? member.value : []));
    },
    checker: () => classicChecker(ts, program),
    emit(kind) {
      const outputs = new Map<string, Output>();
      const write: TypeScript.WriteFileCallback = (file, text, hasMark, _, sources) =>
        void outputs.set(file, { text: hasMark ? `\uFEFF${text}` : text, source: sources?.[0]?.fileName });
      program.emit(undefined, write, undefined, kind === "declarations");
      return outputs;
    },
    close() {},
  };
}

/**
 * Hides the generated interfaces and aliases from the checker's walk over each file. They are bound by then, so
 * they still resolve, but only as far as they are used. Checking them all would only test our own text.
 */
function withoutScaffolding<Result>(
  ts: Api,
  program: TypeScript.Program,
  isGenerated: RangeTest | undefined,
  check: () => Result,
): Result {
  program.getTypeChecker();
  const files = program.getSourceFiles().filter(({ isDeclarationFile }) => !isDeclarationFile);
  const originals = files.map((file) => ({ file, statements: file.statements }));
  for (const { file, statements } of originals) {
    const isScaffolding = (node: TypeScript.Statement): boolean =>
      (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) &&
      Boolean(isGenerated?.(file.fileName, { start: node.getStart(file), end: node.end }));
    const kept = statements.filter((node) => !isScaffolding(node));
    if (kept.length < statements.length)
      Object.assign(file, { statements: ts.setTextRange(ts.factory.createNodeArray(kept), statements) });
  }
  try {
    return check();
  } finally {
    for (const { file, statements } of originals) Object.assign(file, { statements });
  }
}

export function reportFrom(ts: Api, diagnostic: TypeScript.DiagnosticRelatedInformation): Report {
  const { file, start = 0, length = 0, category, code, messageText } = diagnostic;
  return {
    file: file?.fileName,
    range: { start, end: start + length },
    severity: SEVERITIES[category],
    code,
    text: ts.flattenDiagnosticMessageText(messageText, "\n"),
    related: (diagnostic as TypeScript.Diagnostic).relatedInformation?.map((related) =>
      reportFrom(ts, related),
    ),
  };
}
