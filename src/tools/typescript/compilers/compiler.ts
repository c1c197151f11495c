import type { Range } from "../../../compiler/diagnostics/range.ts";
import type { Report } from "../report.ts";
import type { Checker } from "./checker.ts";
import type { Unwritten } from "./unwritten.ts";

/** The options that we act on. All others pass through to the compiler. */
export interface Settings {
  readonly project?: string;
  readonly watch?: boolean;
  readonly pretty?: boolean;
  readonly preserveWatchOutput?: boolean;
  readonly noEmit?: boolean;
  readonly noEmitOnError?: boolean;
  readonly emitDeclarationOnly?: boolean;
  readonly declaration?: boolean;
  readonly composite?: boolean;
  readonly incremental?: boolean;
  readonly ignoreConfig?: boolean;
  readonly runExternalCode?: boolean;
}

/** A command line, or a tsconfig.json with the command line applied. */
export interface Project {
  readonly configFile?: string;
  /** Set if there is no such file. */
  readonly isMissing?: boolean;
  readonly files: readonly string[];
  readonly options: Settings;
  /** The options among those that came from the command line. */
  readonly overrides?: Settings;
  readonly references: readonly { readonly path: string; readonly circular?: boolean }[];
  readonly errors: readonly Report[];
}

/** Is told of all that a result depends on, before the compiler looks at it. */
export interface Observer {
  /** A file or a folder that is read or looked for, whether or not it is there. */
  consulted(place: string): void;
  /** A folder in which a new file would join the program. */
  listed(folder: string, isRecursive: boolean): void;
}

/** How a compiler's dealings with the disk differ from tsc's. */
export interface DiskAccess {
  readonly observer?: Observer;
  readonly unwritten?: Pick<Unwritten, "textOf" | "hasFolder" | "realPathOf">;
}

/** Gives the text that the compiler is to see in place of a file's own. */
export type Rewrite = (file: string, text: string) => string;

/** Tells whether a range of a file holds none of the user's own text. */
export type RangeTest = (file: string, range: Range) => boolean;

export interface Output {
  readonly text: string;
  /** The file that it was made from. */
  readonly source?: string;
}

/** What the warnings that need the whole program ask of a compiler. */
export interface Questions {
  /** The file that an import leads to. */
  resolve(file: string, module: string): string | undefined;
  /** For each member of the type of the expression there, the tags that it is known to have. */
  tagsAt(file: string, range: Range): string[][] | undefined;
}

export interface Program extends Questions {
  files(): readonly string[];
  /** The stages at which tsc reports. It stops after the first that has errors. */
  reports(stage: "syntax" | "options" | "types" | "declarations", isGenerated?: RangeTest): Report[];
  /** The stage "types", for only these files. */
  typeErrorsIn(files: readonly string[]): Report[];
  /** The string literals in one property of the type that is named at this offset. */
  literalsAt(file: string, offset: number, property: string): string[];
  checker(): Checker;
  emit(kind: "declarations" | "javascript"): Map<string, Output>;
  close(): void;
}

/** What we need of the user's TypeScript, whichever version it is. */
export interface Compiler {
  readonly major: number;
  /** Holds for every later call. */
  setDiskAccess(access: DiskAccess): void;
  /** An option that is given as `null` has the value `undefined`, which unsets that of a tsconfig.json. */
  parseArguments(args: readonly string[]): Project;
  readConfig(configFile: string, overrides: Settings): Project;
  /** Does the part of `open` that needs none of the project's own files. Only a compiler on this thread has it. */
  readLibraries?(project: Project): void;
  open(project: Project, rewrite: Rewrite, overrides?: object): Program;
  close(): void;
}

export const SEVERITIES = ["warning", "error", "suggestion", "message"] as const;
