import path from "node:path";
import type { Survey } from "../../../compiler/warnings/program/survey.ts";
import { type ProgramHost, WholeProgram } from "../../../compiler/warnings/program/whole-program.ts";

/** What `classy check` or an editor knows of a program. Files are absolute paths with forward slashes. */
export interface Sources extends Pick<ProgramHost, "templates" | "classesAt"> {
  /** Unset for a file that is not there. */
  textOf(file: string): string | undefined;
  /** Parses a file that has no template. */
  parse(file: string, text: string): Survey | undefined;
  /** Asks the compiler, which is needed only for a package or an alias. */
  resolve(file: string, module: string): string | undefined;
}

const SPECIFIER = /\b(?:from|import)\s*["']([^"'\n]+)["']/g;
const IMPORT_CLAUSE = /\bimport\b[^;"'(]*\bfrom\b/g;
const EXTENSIONS = [".ts", ".tsx", ".js", ".jsx"];

export function isSourceFile(file: string): boolean {
  return /(?<!\.d)\.[cm]?[jt]sx?$/.test(file) && !file.includes("/node_modules/");
}

/** A program in which a file with no template is parsed only if its text shows that it may matter. */
export class OpenProgram extends WholeProgram {
  readonly #sources: Sources;
  /** The program's files that its text seems to import. */
  readonly importedBy = remembered((file) => {
    const modules = [...this.textOf(file).matchAll(SPECIFIER)].map(([, module]) => module!);
    return modules.flatMap((module) => this.host.resolve(file, module) ?? []).filter(isSourceFile);
  });
  readonly #texts: (file: string) => string | undefined;
  #access: RegExp | undefined;

  constructor(sources: Sources) {
    const texts = remembered((file) => (isSourceFile(file) ? sources.textOf(file) : undefined));
    const nearby = remembered((place) =>
      filesFor(place).find((file) => sources.templates.has(file) || texts(file) !== undefined),
    );
    super({
      templates: sources.templates,
      classesAt: sources.classesAt,
      survey: remembered((file) => this.#survey(file)),
      resolve: (file, module) =>
        (module.startsWith(".") && nearby(path.posix.join(path.posix.dirname(file), module))) ||
        sources.resolve(file, module),
    });
    this.#sources = sources;
    this.#texts = texts;
  }

  /** Otherwise a subclass is loaded whenever its parent is. */
  get hasSubclassElsewhere(): boolean {
    return this.classes.some(({ parents }) => parents.some((parent) => typeof parent === "object"));
  }

  textOf(file: string): string {
    return this.#texts(file) ?? "";
  }

  /** Whether `warnOfCalls` may find anything in the file. */
  mayMisuse(file: string): boolean {
    if (this.host.templates.has(file)) return true;
    const text = this.textOf(file);
    const members = [...this.subclassMethods]
      .filter((name) => /^[\w$]+$/.test(name))
      .join("|")
      .replaceAll("$", "\\$");
    this.#access ??= new RegExp(
      `(?<![\\w$.])([\\w$]+)((?:\\.[\\w$]+)?)\\s*\\.(new|struct${members && `|${members}`})(?![\\w$])`,
      "g",
    );
    let imported: readonly string[] | undefined;
    return [...text.matchAll(this.#access)].some(([, root, inner, member]) => {
      imported ??=
        text
          .match(IMPORT_CLAUSE)
          ?.join(" ")
          .match(/[\w$]+/g) ?? [];
      if (inner === ".dispatch" || !imported.includes(root!)) return false;
      if ((member !== "new" && member !== "struct") || /:\s*undefined\b/.test(text)) return true;
      const namesakes = this.classes.filter(({ name }) => name === (inner!.slice(1) || root));
      return (namesakes.length > 0 ? namesakes : this.classes).some(
        ({ isAbstract, isSealed }) => isAbstract && !isSealed,
      );
    });
  }

  #survey(file: string): Survey | undefined {
    const text = this.textOf(file);
    const matters =
      text !== "" && (this.mayMisuse(file) || text.includes(".dispatch") || this.#leadsToTemplate(file));
    return matters ? this.#sources.parse(file, text) : undefined;
  }

  #leadsToTemplate(start: string): boolean {
    const reached = new Set([start]);
    for (const file of reached) {
      if (this.host.templates.has(file)) return true;
      for (const next of this.importedBy(file)) reached.add(next);
    }
    return false;
  }
}

/** The files that a relative import may mean, in the order in which TypeScript tries them. */
function filesFor(place: string): string[] {
  const [, stem, kind] = /^(.*)\.([cm]?)[jt]sx?$/.exec(place) ?? [];
  if (stem !== undefined) return [`${stem}.${kind}ts`, `${stem}.tsx`, place];
  return [place, `${place.replace(/\/$/, "")}/index`].flatMap((each) =>
    EXTENSIONS.map((extension) => each + extension),
  );
}

/** Within one tsconfig.json, a package or an alias is asked about once. */
export function byModule(resolve: Sources["resolve"]): Sources["resolve"] {
  const known = new Map<string, string | undefined>();
  return (file, module) => {
    const key = /^[.#]/.test(module) ? `${path.posix.dirname(file)} ${module}` : module;
    if (!known.has(key)) known.set(key, resolve(file, module));
    return known.get(key);
  };
}

function remembered<Result>(make: (key: string) => Result): (key: string) => Result {
  const known = new Map<string, Result>();
  return (key) => {
    if (!known.has(key)) known.set(key, make(key));
    return known.get(key) as Result;
  };
}
