import path from "node:path";
import type { Compiler, Program, Project } from "../compilers/compiler.ts";
import type { Host } from "../fix/sources.ts";
import { isRegistry } from "../registry/marker.ts";
import { textOf } from "../text-of.ts";
import type { TypedFile } from "../typed-file.ts";
import type { Emitters } from "./emitters.ts";

/** A program in which the compiler sees the typed form of each file that has a macro. */
export interface TypedProgram extends Program {
  /** By absolute path, with forward slashes. */
  readonly typed: ReadonlyMap<string, TypedFile>;
  typedFile(file: string): TypedFile | undefined;
}

/** TypeScript 7's API would read the sources of a referenced project, as an editor does. tsc reads its declarations. */
export const AS_TSC = { disableSourceOfProjectReferenceRedirect: true };

export function absolute(file: string): string {
  return path.resolve(file).replaceAll("\\", "/");
}

export function openTyped(
  compiler: Compiler,
  emitters: Emitters,
  project: Project,
  overrides: object = {},
  ending: (typed: TypedFile) => string = () => "",
): TypedProgram {
  const typedFiles = new Map<string, TypedFile>();
  const rewrite = (file: string, source: string): string => {
    // What `classy types` wrote may be out of date, and says nothing that the templates do not.
    if (isRegistry(source)) return "export {};";
    const typed = emitters.typeFile(file, source);
    if (!typed) return source;
    typedFiles.set(file, typed);
    return typed.text + ending(typed);
  };
  const program = compiler.open(project, rewrite, { noEmitOnError: false, ...overrides });
  return { ...program, typed: typedFiles, typedFile: (file) => typedFiles.get(absolute(file)) };
}

export function hostOf(program: TypedProgram): Host {
  return {
    checker: program.checker(),
    textOf: (file) => program.typedFile(file)?.source ?? textOf(file),
    typedOf: program.typedFile,
  };
}
