import { rangeOf } from "../../../compiler/module/tree.ts";
import { placeInPackage } from "../../packages.ts";
import type { Origin } from "../compilers/checker.ts";
import { isTypeOnly } from "./import-edits.ts";
import { type Plan, Unmendable } from "./plan.ts";
import { type Import, importedName, importNamed, nameOf, type Source, type Sources } from "./sources.ts";

/** What every part of a fix works with. */
export interface Fixer {
  readonly sources: Sources;
  readonly plan: Plan;
}

const GENERATED = /@generated|\b(auto-?|code |was |is )generated\b|do not (edit|make direct changes)/i;

/** The file, if it is one of the same package that a person keeps. */
export function editable({ sources }: Fixer, from: Source, file: string): Source | undefined {
  const packageOf = (filename: string): string | undefined =>
    /^.*?(?=:)/.exec(placeInPackage({ filename }) ?? "")?.[0];
  if (/\/node_modules\/|\.d(\.\w+)?\.[cm]?ts$/.test(file) || !/\.[cm]?tsx?$/.test(file)) return undefined;
  const source = packageOf(file) === packageOf(from.file) ? sources.get(file) : undefined;
  const header = source?.text.slice(0, source.program.body[0]?.start ?? 0);
  return GENERATED.test(header ?? "") ? undefined : source;
}

/** Makes the import one of a value, and so too each export on the way from where that is declared. */
export function importValue(
  fixer: Fixer,
  source: Source,
  imported: Import,
  origin: Origin,
  member?: string,
): void {
  const { statement, specifier } = imported;
  const { name } = specifier.local;
  const from = fixer.sources.meaningAt(source, rangeOf(statement.source))?.file;
  if (from !== undefined)
    exportValue(fixer, source, from, importedName(imported) ?? member ?? "", origin, []);
  const { escapes, members } = source.model.module.scope.declarations.get(name)!;
  const isKnown = fixer.plan.steps.some(({ value }) => value?.specifier === specifier);
  if (isKnown || (!isTypeOnly(statement) && !isTypeOnly(specifier) && escapes.size + members.size > 0))
    return;
  const note = `The import of ${name} from "${statement.source.value}" is now a value import`;
  fixer.plan.add({ source, value: imported, note });
}

/** Whether the file exports the name. `seen` are the files whose `export *` led here. */
function exportValue(
  fixer: Fixer,
  from: Source,
  file: string,
  name: string,
  origin: Origin,
  seen: string[],
): boolean {
  const { sources, plan } = fixer;
  // A package is taken at its word.
  const source = file.includes("/node_modules/") || seen.includes(file) ? undefined : sources.get(file);
  if (!source) return false;
  const onward = (specifier: Parameters<typeof rangeOf>[0], next: string): boolean => {
    const target = sources.meaningAt(source, rangeOf(specifier))?.file;
    return target !== undefined && exportValue(fixer, from, target, next, origin, [...seen, file]);
  };
  for (const statement of source.program.body) {
    if (statement.type !== "ExportNamedDeclaration") continue;
    const specifier = statement.specifiers.find(({ exported }) => nameOf(exported) === name);
    if (specifier?.type !== "ExportSpecifier") continue;
    const local = nameOf(specifier.local);
    const imported = statement.source ? undefined : importNamed(source, local);
    if (statement.source) onward(statement.source, local);
    if (imported) importValue(fixer, source, imported, origin);
    if (!isTypeOnly(statement) && !isTypeOnly(specifier)) return true;
    if (!editable(fixer, from, file))
      throw new Unmendable(`${name} is exported only as a type, by a file that is not yours`);
    if (!plan.steps.some(({ value }) => value?.specifier === specifier))
      plan.add({
        source,
        value: { statement, specifier },
        note: `The export of ${name} is now a value export`,
      });
    return true;
  }
  if (file === origin.file) return true;
  return source.program.body.some((statement) => {
    if (statement.type !== "ExportAllDeclaration" || !onward(statement.source, name)) return false;
    if (isTypeOnly(statement))
      throw new Unmendable(`${name} comes through \`export type *\`, which exports no value`);
    return true;
  });
}
