import { attempt, type DefinitionSyntax, parseDefinition } from "../../../compiler/parse/definition.ts";
import { CompileError } from "../../../compiler/diagnostics/error.ts";
import { contains, type Range } from "../../../compiler/diagnostics/range.ts";
import { type Module, readModule } from "../../../compiler/module/module.ts";
import { parseSource } from "../../../compiler/module/parse-source.ts";
import type { Site, TemplateParts } from "../../../compiler/module/sites.ts";
import { repairSource } from "../repair-source.ts";
import type { TypedFile } from "../typed-file.ts";
import { parseTolerantly } from "../typed/repair.ts";

/** A template as the user wrote it. The typed form keeps none of this, since only an open file needs it. */
export interface WrittenTemplate {
  readonly module: Module;
  readonly site: Site;
  readonly parts: TemplateParts;
  /** What lies between the backticks. */
  readonly text: Range;
  /** Unset for a `summon`, an `infix`, and a template beyond repair. */
  readonly syntax?: DefinitionSyntax;
}

const known = new WeakMap<TypedFile, readonly WrittenTemplate[]>();

/** In source order, so a template comes before those in its holes. */
export function templatesOf(file: string, typed: TypedFile): readonly WrittenTemplate[] {
  if (!known.has(typed)) known.set(typed, readTemplates(file, typed.source));
  return known.get(typed)!;
}

/** The template in whose text, and not in one of whose holes, a range begins and ends. */
export function templateAround(file: string, typed: TypedFile, range: Range): WrittenTemplate | undefined {
  return templatesOf(file, typed).find(({ parts: { chunks } }) =>
    [range.start, range.end].every((at) => chunks.some((chunk) => contains(chunk, { start: at, end: at }))),
  );
}

/** The name by which the user knows a definition: its variable, or else the macro. */
export function nameRangeOf({ variable, statement, nameRange }: Site): Range {
  if (!variable || !statement) return nameRange;
  return { start: variable.range.start, end: variable.range.start + variable.name.length };
}

function readTemplates(file: string, source: string): WrittenTemplate[] {
  const program = unlessRefused(() => parseSource(source, file)) ?? repairSource(source, file);
  const module = program && unlessRefused(() => readModule(source, program));
  return (module?.sites ?? []).flatMap((site) =>
    site.templates.map((parts) => ({
      module: module!,
      site,
      parts,
      text: { start: parts.chunks[0]!.start, end: parts.chunks.at(-1)!.end },
      syntax: parseTolerantly(module!, site, (repaired) => parseDefinition(repaired, site, parts)),
    })),
  );
}

function unlessRefused<Result>(step: () => Result): Result | undefined {
  const result = attempt(step);
  return result instanceof CompileError ? undefined : result;
}
