// A browser has only the classes that a "use client" module loads, though the server may hand it a value of any.
import path from "node:path";
import { type Diagnostic, diagnose } from "../../../compiler/diagnostics/error.ts";
import { listed } from "../../../compiler/warnings/program/class-calls.ts";
import type { ClassUse, Import, Survey } from "../../../compiler/warnings/program/survey.ts";
import type { ProgramClass, WholeProgram } from "../../../compiler/warnings/program/whole-program.ts";
import { isSourceFile } from "./open-program.ts";

const TEST_FILE = /\.(test|spec|stories)\.[^/]*$|\/__(tests|mocks)__\//;
const EXTENSION = /\.[cm]?[jt]sx?$/;

/** Warns once for each family, where the module dispatches on it or imports the module that does. */
export function warnOfClient(program: WholeProgram, file: string): Diagnostic[] {
  const survey = program.surveyOf(file);
  if (survey?.side !== "client") return [];
  const loaded = loadedBy(program, file);
  const unloaded = program.classes.filter(
    (each) => !loaded.has(each.file) && belongsInBrowser(program, each),
  );
  const reported = new Set<ProgramClass>();
  return [...loaded].flatMap(([user, through]) => {
    const { uses = [], side } = program.surveyOf(user) ?? {};
    // Another client module has warnings of its own.
    if (unloaded.length === 0 || (through && side === "client")) return [];
    return uses.flatMap((use) => {
      const owner = program.find(user, use.owner);
      if (!owner || !dispatches(program, owner, use)) return [];
      const missing = program.subclassesOf(owner, unloaded).filter((each) => !reported.has(each));
      if (missing.length === 0) return [];
      for (const each of missing) reported.add(each);
      const modules = new Set(missing.map((each) => specifierOf(program, file, survey, each.file)));
      return diagnose("client-lacks-subclass", through?.range ?? use.range, {
        class: owner.name ?? use.label,
        missing: `its ${missing.length > 1 ? "subclasses" : "subclass"} ${listed(missing)}`,
        imports: [...modules].map((module) => `import ${JSON.stringify(module)};`).join(" "),
      });
    });
  });
}

/** Each file that comes with this one, and the import of this one that leads to it. */
function loadedBy(program: WholeProgram, start: string): Map<string, Import | undefined> {
  const loaded = new Map<string, Import | undefined>([[start, undefined]]);
  for (const [file, through] of loaded) {
    for (const each of program.surveyOf(file)?.imports ?? []) {
      const next = each.isKept ? program.host.resolve(file, each.module) : undefined;
      if (next !== undefined && !loaded.has(next) && program.surveyOf(next)?.side !== "server")
        loaded.set(next, through ?? each);
    }
  }
  return loaded;
}

/** An abstract class has no values of its own, and no import defines a class that stands in a function. */
function belongsInBrowser(
  program: WholeProgram,
  { file, parents, isTopLevel, isAbstract }: ProgramClass,
): boolean {
  const { side, imports } = program.surveyOf(file)!;
  const isServerOnly = side === "server" || imports.some(({ module }) => module === "server-only");
  return parents!.length > 0 && isTopLevel! && !isAbstract && !isServerOnly && !TEST_FILE.test(file);
}

function dispatches(program: WholeProgram, owner: ProgramClass, { member }: ClassUse): boolean {
  return member === "dispatch" || member === "is" || program.methodOf(owner, member) === "dispatching";
}

/** Spelled as the file's other imports of the program are: by an alias if that reaches it, and with their extension. */
function specifierOf(program: WholeProgram, file: string, { imports }: Survey, target: string): string {
  const models = imports.flatMap(({ module }) => {
    const resolved = program.host.resolve(file, module);
    return resolved !== undefined && isSourceFile(resolved) ? [{ module, resolved }] : [];
  });
  const written = models.length > 0 ? EXTENSION.exec(models[0]!.module)?.[0] : ".js";
  const compiled = target.replace(/\.tsx$/, ".js").replace(/\.([cm]?)ts$/, ".$1js");
  const spelled = !written ? target.replace(EXTENSION, "") : written.includes("t") ? target : compiled;
  for (const { module, resolved } of models.filter(({ module }) => !module.startsWith("."))) {
    const alias = module.replace(EXTENSION, "").split("/");
    const folder = resolved.replace(EXTENSION, "").split("/");
    if (alias.at(-1) !== folder.at(-1)) continue;
    while (alias.length > 1 && alias.at(-1) === folder.at(-1)) {
      alias.pop();
      folder.pop();
    }
    const root = folder.join("/");
    if (spelled.startsWith(`${root}/`)) return alias.join("/") + spelled.slice(root.length);
  }
  const relative = path.posix.relative(path.posix.dirname(file), spelled);
  return relative.startsWith("../") ? relative : `./${relative}`;
}
