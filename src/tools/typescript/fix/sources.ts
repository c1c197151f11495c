import type { ImportDeclaration, Node, Program, Statement } from "@babel/types";
import { CompileError } from "../../../compiler/diagnostics/error.ts";
import type { Range } from "../../../compiler/diagnostics/range.ts";
import { modelModule, type ModuleModel } from "../../../compiler/model/module-model.ts";
import { readModule } from "../../../compiler/module/module.ts";
import { parseSource } from "../../../compiler/module/parse-source.ts";
import { rangeOf } from "../../../compiler/module/tree.ts";
import { attempt } from "../../../compiler/parse/definition.ts";
import { typedRange } from "../editor/places.ts";
import type { TypedFile } from "../typed-file.ts";
import type { Checker, TypeView } from "../compilers/checker.ts";

/** A project as the command or an editor holds it. */
export interface Host {
  readonly checker: Checker;
  /** As the user wrote it. */
  textOf(file: string): string | undefined;
  /** Unset for a file that the checker sees as it is. */
  typedOf(file: string): TypedFile | undefined;
}

/** A file that compiles. */
export interface Source {
  readonly file: string;
  readonly text: string;
  readonly program: Program;
  readonly model: ModuleModel;
}

export interface Import {
  readonly statement: ImportDeclaration;
  readonly specifier: ImportDeclaration["specifiers"][number];
}

/** The files of a project, each read once, and the checker's answers about places in them. */
export class Sources {
  readonly #host: Host;
  readonly #read = new Map<string, Source | undefined>();

  constructor(host: Host) {
    this.#host = host;
  }

  get keepsNull(): boolean {
    return this.#host.checker.keepsNull();
  }

  get(file: string): Source | undefined {
    if (!this.#read.has(file)) {
      const text = this.#host.textOf(file);
      const source = text === undefined ? undefined : readSource(file, text);
      this.#read.set(file, source instanceof CompileError ? undefined : source);
    }
    return this.#read.get(file);
  }

  typeAt({ file }: Source, range: Range): TypeView | undefined {
    const shown = this.#shown(file, range);
    return shown && this.#host.checker.typeAt(file, shown);
  }

  meaningAt({ file }: Source, range: Range): ReturnType<Checker["meaningAt"]> {
    const shown = this.#shown(file, range);
    return shown && this.#host.checker.meaningAt(file, shown);
  }

  #shown(file: string, range: Range): Range | undefined {
    const typed = this.#host.typedOf(file);
    return typed ? typedRange(typed, range) : range;
  }
}

export function readSource(file: string, text: string): Source | CompileError {
  return attempt(() => {
    const program = parseSource(text, file);
    return { file, text, program, model: modelModule(readModule(text, program)) };
  });
}

export function importsOf({ program }: Source): Import[] {
  return program.body.flatMap((statement) =>
    statement.type === "ImportDeclaration"
      ? statement.specifiers.map((specifier) => ({ statement, specifier }))
      : [],
  );
}

export function importNamed(source: Source, name: string): Import | undefined {
  return importsOf(source).find(({ specifier }) => specifier.local.name === name);
}

/** The name by which the other module exports it. Unset for a whole module. */
export function importedName({ specifier }: Import): string | undefined {
  if (specifier.type === "ImportNamespaceSpecifier") return undefined;
  return specifier.type === "ImportSpecifier" ? nameOf(specifier.imported) : "default";
}

export function nameOf(node: Node): string {
  return node.type === "Identifier" ? node.name : node.type === "StringLiteral" ? node.value : "";
}

/** The statement of the top level that holds a place. */
export function statementAround({ program }: Source, offset: number): Statement {
  return program.body.find((statement) => offset < rangeOf(statement).end)!;
}
