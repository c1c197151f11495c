import type { Range } from "../../diagnostics/range.ts";
import type { Name, Survey, SurveyedClass } from "./survey.ts";

/** What a tool knows of a program. To ESLint the program is one file. */
export interface ProgramHost {
  /** Every file that has a template. */
  readonly templates: ReadonlyMap<string, Survey>;
  /** Of any other file. Unset for a library, and for a file that has nothing to do with classes. */
  survey(file: string): Survey | undefined;
  resolve(file: string, module: string): string | undefined;
  /** For each member of the type of an expression, the tags or names of the classes that it is known to be. */
  classesAt(file: string, range: Range): (readonly string[])[] | undefined;
}

/** A class of the program. Of a library's, nothing is known but that it is the same one wherever it is named. */
export interface ProgramClass extends Partial<SurveyedClass> {
  readonly file: string;
}

/** The classes of a whole program and how they descend from one another, joined from the surveys of its files. */
export class WholeProgram {
  readonly host: ProgramHost;
  readonly classes: readonly (ProgramClass & SurveyedClass)[];
  readonly hasAbstract: boolean;
  /** The subclasses that implement each method. No other method is overridden. */
  readonly subclassMethods = new Map<string, (ProgramClass & SurveyedClass)[]>();
  readonly #byFile = new Map<string, (ProgramClass & SurveyedClass)[]>();
  readonly #unseen = new Map<string, ProgramClass>();
  readonly #lineages = new Map<ProgramClass, Set<ProgramClass>>();

  constructor(host: ProgramHost) {
    this.host = host;
    for (const [file, { classes }] of host.templates)
      this.#byFile.set(
        file,
        classes.map((each) => ({ ...each, file })),
      );
    this.classes = [...this.#byFile.values()].flat();
    this.hasAbstract = this.classes.some(({ isAbstract }) => isAbstract);
    for (const each of this.classes.filter(({ parents }) => parents.length > 0)) {
      for (const [name] of each.methods.filter(([, kind]) => kind === "plain" || kind === "dispatching")) {
        if (!this.subclassMethods.has(name)) this.subclassMethods.set(name, []);
        this.subclassMethods.get(name)!.push(each);
      }
    }
  }

  surveyOf(file: string): Survey | undefined {
    return this.host.templates.get(file) ?? this.host.survey(file);
  }

  /** The class that a name of the file leads to, through any re-exports. */
  find(file: string, name: Name, seen = new Set<string>()): ProgramClass | undefined {
    if (typeof name === "number") return this.#byFile.get(file)?.[name];
    const target = this.host.resolve(file, name.module);
    const [first, ...rest] = name.path;
    const key = `${target ?? name.module}#${name.path.join(".")}`;
    if (first === undefined || seen.has(key)) return undefined;
    seen.add(key);
    const survey = target === undefined ? undefined : this.surveyOf(target);
    if (!survey || target === undefined) {
      if (!this.#unseen.has(key)) this.#unseen.set(key, { file: target ?? name.module });
      return this.#unseen.get(key);
    }
    const exported = survey.exports.find(([each]) => each === first)?.[1];
    if (typeof exported === "number") return rest.length === 0 ? this.find(target, exported) : undefined;
    if (exported) return this.find(target, { ...exported, path: [...exported.path, ...rest] }, seen);
    const found = survey.exportsAll.flatMap((module) => this.find(target, { ...name, module }, seen) ?? []);
    return found.find(({ tag }) => tag !== undefined) ?? found[0];
  }

  /** The class and its ancestors, in the order in which a member is looked for. */
  lineageOf(owner: ProgramClass): ReadonlySet<ProgramClass> {
    const known = this.#lineages.get(owner);
    if (known) return known;
    const lineage = new Set([owner]);
    // It is entered first, since half-written files may extend one another.
    this.#lineages.set(owner, lineage);
    for (const parent of (owner.parents ?? []).flatMap((name) => this.find(owner.file, name) ?? []))
      for (const ancestor of this.lineageOf(parent)) lineage.add(ancestor);
    return lineage;
  }

  /** `among` spares the work of following the others' imports. */
  subclassesOf(owner: ProgramClass, among = this.classes): (ProgramClass & SurveyedClass)[] {
    return among.filter((each) => each !== owner && this.lineageOf(each).has(owner));
  }

  overridesOf(owner: ProgramClass, method: string): ProgramClass[] {
    return this.subclassesOf(owner, this.subclassMethods.get(method) ?? []);
  }

  /** What the class has or inherits under that name. An implementation in any parent beats an abstract method. */
  methodOf(owner: ProgramClass, name: string): SurveyedClass["methods"][number][1] | undefined {
    const kinds = [...this.lineageOf(owner)].flatMap(
      ({ methods = [] }) => methods.find(([each]) => each === name)?.[1] ?? [],
    );
    const isOwn = owner.methods?.some(([each]) => each === name);
    return isOwn ? kinds[0] : (kinds.find((kind) => kind !== "abstract") ?? kinds[0]);
  }
}
