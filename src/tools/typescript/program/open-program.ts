import path from "node:path";
import { isMaker } from "../../../compiler/warnings/program/class-calls.ts";
import type { Survey } from "../../../compiler/warnings/program/survey.ts";
import {
  type ProgramClass,
  type ProgramHost,
  WholeProgram,
} from "../../../compiler/warnings/program/whole-program.ts";
import { roughModules, roughUses, surelyLoaded } from "./rough-reading.ts";

/** What `classy check` or an editor knows of a program. Files are absolute paths with forward slashes. */
export interface Sources extends Pick<ProgramHost, "templates" | "classesAt"> {
  /** Unset for a file that is not there. */
  textOf(file: string): string | undefined;
  /** Parses a file that has no template. */
  parse(file: string, text: string): Survey | undefined;
  /** Asks the compiler, which is needed only for a package or an alias. */
  resolve(file: string, module: string): string | undefined;
}

const EXTENSIONS = [".ts", ".tsx", ".js", ".jsx"];

export function isSourceFile(file: string): boolean {
  return /(?<!\.d)\.[cm]?[jt]sx?$/.test(file) && !file.includes("/node_modules/");
}

/** A program in which a file with no template is parsed only if its text shows that it may matter. */
export class OpenProgram extends WholeProgram {
  readonly #sources: Sources;
  /** The program's files that its text seems to import. */
  readonly importedBy = remembered((file) => this.#filesOf(file, roughModules(this.textOf(file))));
  readonly #surelyImportedBy = remembered((file) => {
    const kept = this.host.templates
      .get(file)
      ?.imports.filter(({ isKept }) => isKept)
      .map(({ module }) => module);
    return this.#filesOf(file, kept ?? surelyLoaded(this.textOf(file))).filter(
      (each) => !this.textOf(each).includes("use server"),
    );
  });
  readonly #texts: (file: string) => string | undefined;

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

  textOf(file: string): string {
    return this.#texts(file) ?? "";
  }

  /** Whether `warnOfCalls` may find anything in the file. */
  mayMisuse(file: string): boolean {
    if (this.host.templates.has(file)) return true;
    const text = this.textOf(file);
    const unsets = /:\s*undefined\b/.test(text);
    return roughUses(text, (member) => isMaker(member) || this.subclassMethods.has(member)).some((use) => {
      const owner = this.find(file, use.owner);
      if (!owner) return false;
      return isMaker(use.member)
        ? owner.isAbstract || unsets
        : this.overridesOf(owner, use.member).length > 0;
    });
  }

  /** Whether the file may load a class and not one of its subclasses. */
  mayLackSubclass(file: string): boolean {
    const sure = closure(file, this.#surelyImportedBy);
    const possible = closure(file, this.importedBy);
    const isAtHand = (parent: ProgramClass): boolean => parent.tag === undefined || possible.has(parent.file);
    return this.classes.some(
      (each) => !sure.has(each.file) && [...this.lineageOf(each)].slice(1).some(isAtHand),
    );
  }

  #survey(file: string): Survey | undefined {
    const text = this.textOf(file);
    // It may use a library's class, whose subclass the program has.
    const callsClass = (): boolean =>
      roughUses(text, (member) => this.subclassMethods.has(member)).length > 0;
    return text !== "" && (this.#leadsToTemplate(file) || text.includes(".dispatch") || callsClass())
      ? this.#sources.parse(file, text)
      : undefined;
  }

  #leadsToTemplate(file: string): boolean {
    return [...closure(file, this.importedBy)].some((each) => this.host.templates.has(each));
  }

  #filesOf(file: string, modules: readonly string[]): string[] {
    return modules.flatMap((module) => this.host.resolve(file, module) ?? []).filter(isSourceFile);
  }
}

function closure(start: string, next: (file: string) => readonly string[]): Set<string> {
  const reached = new Set([start]);
  for (const file of reached) for (const each of next(file)) reached.add(each);
  return reached;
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
