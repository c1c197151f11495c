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
import { registeredElsewhere, unreachableImport } from "./other-packages.ts";

export const INDEX_NAME = "classy-env.d.ts";

export interface Registry {
  readonly index: string;
  /** The folder of the declarations that the index imports. Patterns in tsconfig.json skip a name with a dot. */
  readonly folder: string;
  /** By path. The index is last, so that it never names a file that is not there yet. */
  readonly files: ReadonlyMap<string, string>;
  readonly tags: readonly string[];
  /** The files whose definitions could not be declared here. */
  readonly skipped: readonly { readonly file: string; readonly reason: string }[];
  readonly reports: readonly Report[];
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
  const inputs = survey.files().map(absolute);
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

  const declare = (declared: Project): Map<string, string> => {
    const program = openTyped(compiler, emitters, declared, emitting, ending);
    try {
      return new Map(
        [...program.emit("declarations").values()].flatMap(({ source, text }) =>
          source === undefined ? [] : [[absolute(source), standalone(text)] as const],
        ),
      );
    } finally {
      program.close();
    }
  };

  const { typed } = survey;
  const known = project.files.find((file) => path.basename(file) === INDEX_NAME && isIn(root, file));
  const index = absolute(out ?? known ?? path.join(commonFolder([...typed.keys()], root), INDEX_NAME));
  const folder = absolute(path.join(index, "../.classy"));
  const tagsOf = (file: string): string[] => registered(typed.get(file)!).map(({ tag }) => tag);
  const isElsewhere = registeredElsewhere(inputs, index);

  const own = declare(project);
  const wanted = [...typed.keys()]
    .filter((file) => tagsOf(file).some((tag) => own.has(file) || !isElsewhere(tag)))
    .sort();
  // The compiler declares a file of another package only if that is named as one of the project's.
  const sources = inputs.filter((file) => /(?<!\.d)\.[cm]?tsx?$/.test(file));
  const declarations = wanted.every((file) => own.has(file))
    ? own
    : new Map([
        ...declare({ ...project, configFile: undefined, files: [...project.files, ...sources] }),
        ...own,
      ]);
  const mirrorOf = (entries: string[]): ReturnType<typeof mirror> =>
    mirror(declarations, entries, (file) => typed.has(file), root, folder);
  const obstacleTo = (file: string): string | undefined => {
    if (own.has(file)) return undefined;
    if (!declarations.has(file)) return "it belongs to another project";
    const name = unreachableImport(mirrorOf([file]).files.values(), folder);
    return name && `its types need ${name}, which this package cannot import`;
  };
  const skipped = wanted.flatMap((file) => {
    const reason = obstacleTo(file);
    return reason ? { file, reason } : [];
  });
  const entries = wanted.filter((file) => !skipped.some((each) => each.file === file));

  const mirrored = mirrorOf(entries);
  const references = mirrored.entries.map(
    (file) => `/// <reference path=${quote(path.posix.relative(path.posix.dirname(index), file))} />\n`,
  );
  const files = [...mirrored.files, [index, references.join("")] as const];
  return {
    index,
    folder,
    files: new Map(files.map(([file, text]) => [file, `${MARKER}\n/* eslint-disable */\n${text}`])),
    tags: entries.flatMap(tagsOf),
    skipped,
    reports: [
      ...[...typed].flatMap(([file, { errors }]) => errors.map((error) => reportOf(file, error))),
      ...named
        .filter(({ tag }) => counts.get(tag)! > 1)
        .map(({ file, tag, range }) => reportOf(file, diagnose("tag-ambiguous", range, { tag }))),
    ],
  };
}

function isIn(folder: string, file: string): boolean {
  return !path.relative(folder, file).startsWith("..");
}

/** The innermost folder of the project that holds all the files, which its patterns most likely include. */
function commonFolder(files: readonly string[], root: string): string {
  const own = files.filter((file) => isIn(root, file) && !path.relative(root, file).includes("node_modules"));
  let folder = own[0] === undefined ? root : path.dirname(own[0]);
  while (!own.every((file) => isIn(folder, file))) folder = path.dirname(folder);
  return folder;
}
