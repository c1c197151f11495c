import { contains, type Range } from "../../../compiler/diagnostics/range.ts";
import { parseDefinition } from "../../../compiler/parse/definition.ts";
import { type MendedModule, sourceRange } from "../../../compiler/parse/template.ts";
import { mendsOf, type Step } from "../../../compiler/recovery/draft.ts";
import { parseTolerantly } from "./repair.ts";

export interface Mending {
  readonly module: MendedModule;
  /** Whether it has every step, so that the model of the mended file is its own. */
  readonly isWhole: boolean;
  /** The sites in which a wrong bracket or heading may lead the compiler astray. */
  readonly astray: readonly Range[];
}

/** Makes only the steps that a typed form needs, since what is mended has no hover and no completions. */
export function mendForTyping(read: MendedModule, steps: readonly Step[], forEditor: boolean): Mending {
  // An editor completes in code that does not parse, so it is shown that as it is written.
  const halfWritten = steps.filter(({ need }) => forEditor && need === "syntax");
  const made = steps.filter((step) => step.need !== "model" && !halfWritten.includes(step));
  const module = { ...read, mends: mendsOf(made) };
  const standIns = halfWritten
    .filter(({ range }, index) => halfWritten.findIndex((first) => first.range === range) === index)
    .filter(({ range }) => isLost(module, range))
    .map(({ standIn }) => ({ mends: standIn }));
  return {
    module: { ...read, mends: mendsOf([...made, ...standIns]) },
    isWhole: made.length === steps.length,
    astray: read.sites
      .map(({ range }) => range)
      .filter((site) => halfWritten.some(({ range, isInCode }) => !isInCode && contains(site, range))),
  };
}

/** Whether repairing its template blanks the member there. */
function isLost(module: MendedModule, member: Range): boolean {
  const site = module.sites.findLast(({ range }) => contains(range, member))!;
  const parts = site.templates.findLast(({ chunks }) => chunks[0]!.start <= member.start)!;
  const syntax = parseTolerantly(module, site, (repaired) => parseDefinition(repaired, site, parts));
  return !syntax?.members.some(({ nameRange }) => contains(member, sourceRange(syntax.template, nameRange)));
}
