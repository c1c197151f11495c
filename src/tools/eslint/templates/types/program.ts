import type TypeScript from "typescript";
import { moduleNamer } from "../../../typescript/module-name.ts";
import { isRegistry } from "../../../typescript/registry/marker.ts";
import { type TypedFile, typeFile } from "../../../typescript/typed-file.ts";

/** A project in which each file with a macro has its typed form, as for `classy check`. */
export interface TypedProject {
  readonly program: TypeScript.Program;
  readonly files: ReadonlyMap<string, ProjectFile>;
  readonly isChanged: boolean;
}

interface ProjectFile {
  readonly written: string;
  readonly shown: TypeScript.SourceFile;
  readonly typed?: TypedFile;
}

const byProgram = new WeakMap<TypeScript.Program, TypedProject>();
/** The last one for each tsconfig.json, so that an edit costs only the typed form of its own file. */
const byConfig = new Map<unknown, { readonly options: string; readonly project: TypedProject }>();

/** Follows the program that typescript-eslint made, and so all its ways to find a project and to notice changes. */
export function typedProjectOf(ts: typeof TypeScript, stock: TypeScript.Program): TypedProject {
  const known = byProgram.get(stock);
  if (known) return known;
  const { configFilePath } = stock.getCompilerOptions();
  const options = JSON.stringify(stock.getCompilerOptions());
  const last = byConfig.get(configFilePath);
  const earlier = last?.options === options ? last.project : undefined;
  const project = earlier && isCurrent(earlier, stock) ? earlier : openProject(ts, stock, earlier);
  byProgram.set(stock, project);
  byConfig.set(configFilePath, { options, project });
  return project;
}

/** Opening a file gives a new program even if its text is the same, and a new checker starts from nothing. */
function isCurrent({ program, files }: TypedProject, stock: TypeScript.Program): boolean {
  return (
    program.getRootFileNames().join() === stock.getRootFileNames().join() &&
    stock.getSourceFiles().every(({ fileName, text }) => files.get(fileName)?.written === text)
  );
}

function openProject(ts: typeof TypeScript, stock: TypeScript.Program, earlier?: TypedProject): TypedProject {
  const options = stock.getCompilerOptions();
  const files = new Map<string, ProjectFile>();
  const nameModule = moduleNamer();
  const host = ts.createCompilerHost(options, true);

  function read(
    name: string,
    language: TypeScript.ScriptTarget | TypeScript.CreateSourceFileOptions,
  ): ProjectFile | undefined {
    const parsed = stock.getSourceFile(name);
    const written = parsed?.text ?? host.readFile(name);
    if (written === undefined) return undefined;
    const known = earlier?.files.get(name);
    if (known?.written === written) return known;
    const typed = typeFile(name, written, false, nameModule(name));
    // What `classy types` wrote may be out of date, and says nothing that the templates do not.
    const text = isRegistry(written) ? written.replace(/./g, " ") : (typed?.text ?? written);
    const shown = parsed?.text === text ? parsed : ts.createSourceFile(name, text, language, true);
    return { written, shown, typed };
  }

  const program = ts.createProgram({
    rootNames: stock.getRootFileNames(),
    options,
    projectReferences: stock.getProjectReferences(),
    host: Object.assign(host, {
      // As in an editor, a referenced project need not have been built.
      useSourceOfProjectReferenceRedirect: () => true,
      getSourceFile(name, language) {
        const file = read(name, language);
        if (file) files.set(name, file);
        return file?.shown;
      },
    } satisfies Partial<TypeScript.CompilerHost> & { useSourceOfProjectReferenceRedirect: unknown }),
  });
  return { program, files, isChanged: [...files.values()].some(({ typed }) => typed) };
}
