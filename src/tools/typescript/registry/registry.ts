import path from "node:path";
import { diagnose } from "../../../compiler/diagnostics/error.ts";
import type { Emitters } from "../driver/emitters.ts";
import { absolute, openTyped } from "../driver/typed-program.ts";
import type { Compiler, Project } from "../compilers/compiler.ts";
import type { Report } from "../report.ts";
import { reportOf } from "../translate-reports.ts";
import { standalone } from "../standalone.ts";
import type { TypedFile } from "../typed-file.ts";
import { quote } from "../typed/code.ts";
import { MARKER } from "./marker.ts";
import { mirror } from "./mirror.ts";

export const INDEX_NAME = "classy-env.d.ts";

export interface Registry {
  readonly index: string;
  /** The folder of the declarations that the index imports. Patterns in tsconfig.json skip a name with a dot. */
  readonly folder: string;
  /** By path. The index is last, so that it never names a file that is not there yet. */
  readonly files: ReadonlyMap<string, string>;
  readonly tags: readonly string[];
  readonly reports: readonly Report[];
  readonly inputs: readonly string[];
}

/** The declarations that give `defclass("Dog")` its type in a compiler that cannot read templates. */
export function buildRegistry(
  compiler: Compiler,
  emitters: Emitters,
  project: Project,
  out: string | undefined,
): Registry {
  const root = path.dirname(project.configFile!);
  // Nothing is written there: the outputs are only read.
  const outDir = absolute(path.join(root, ".classy-outputs"));
  const emitting = {
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    declarationMap: false,
    isolatedDeclarations: false,
    outDir,
    declarationDir: outDir,
  };

  const survey = openTyped(compiler, emitters, project, emitting);
  survey.close();
  const named = [...survey.typed].flatMap(([file, { definitions }]) =>
    definitions.filter(({ isNamed }) => isNamed).map((definition) => ({ file, ...definition })),
  );
  const counts = new Map<string, number>();
  for (const { tag } of named) counts.set(tag, (counts.get(tag) ?? 0) + 1);
  const registered = ({ definitions }: TypedFile): { tag: string; type?: string }[] =>
    definitions.filter(({ tag, type, isNamed }) => isNamed && type && counts.get(tag) === 1);
  const ending = (typed: TypedFile): string => {
    const entries = registered(typed).map(({ tag, type }) => `${quote(tag)}: ${type};`);
    return entries.length > 0
      ? `\ndeclare global { interface ClassyRegistry { ${entries.join(" ")} } }\n`
      : "";
  };

  const program = openTyped(compiler, emitters, project, emitting, ending);
  try {
    const entries = [...program.typed]
      .filter(([, typed]) => registered(typed).length > 0)
      .map(([file]) => file)
      .sort();
    const known = project.files.find((file) => path.basename(file) === INDEX_NAME);
    const index = absolute(
      out ?? known ?? path.join(commonFolder([...program.typed.keys()], root), INDEX_NAME),
    );
    const folder = path.posix.join(path.posix.dirname(index), ".classy");
    const declarations = [...program.emit("declarations").values()].flatMap(({ source, text }) =>
      source === undefined ? [] : [[absolute(source), standalone(text)] as const],
    );
    const mirrored = mirror(new Map(declarations), entries, (file) => program.typed.has(file), root, folder);
    const references = mirrored.entries.map(
      (file) => `/// <reference path=${quote(path.posix.relative(path.posix.dirname(index), file))} />\n`,
    );
    const files = [...mirrored.files, [index, references.join("")] as const];
    return {
      index,
      folder,
      files: new Map(files.map(([file, text]) => [file, `${MARKER}\n/* eslint-disable */\n${text}`])),
      tags: [...program.typed.values()].flatMap(registered).map(({ tag }) => tag),
      reports: [
        ...[...program.typed].flatMap(([file, { errors }]) => errors.map((error) => reportOf(file, error))),
        ...named
          .filter(({ tag }) => counts.get(tag)! > 1)
          .map(({ file, tag, range }) => reportOf(file, diagnose("tag-ambiguous", range, { tag }))),
      ],
      inputs: program.files(),
    };
  } finally {
    program.close();
  }
}

/** The innermost folder of the project that holds all the files, which its patterns most likely include. */
function commonFolder(files: readonly string[], root: string): string {
  const isIn = (folder: string, file: string): boolean => !path.relative(folder, file).startsWith("..");
  const own = files.filter((file) => isIn(root, file));
  let folder = own[0] === undefined ? root : path.dirname(own[0]);
  while (!own.every((file) => isIn(folder, file))) folder = path.dirname(folder);
  return folder;
}
