import type { CompileError } from "../diagnostics/error.ts";
import { contains, type Range } from "../diagnostics/range.ts";
import type { Module } from "../module/module.ts";
import type { Site } from "../module/sites.ts";

/** The errors that say that something is not there, or count what is. */
const ABSENCE =
  /-missing$|^(instance-method|minimal|operator)-unknown$|^(instance-minimal|method-without-body|orphan|structural-impossible|via-fields|where-unbound)$/;

/** Text of a site that the compiler is no longer shown. */
export interface Loss {
  readonly site: Site;
  readonly range: Range;
  /** Whether it did not parse, so that even its name and its kind are a guess. */
  readonly isUnread?: boolean;
}

/** Whether the error may only miss what was lost from its own site, or from a definition that the site builds on. */
export function missesLostText(
  module: Module,
  site: Site,
  { diagnostic: { code }, values }: CompileError,
  losses: readonly Loss[],
): boolean {
  const isAbsence = ABSENCE.test(code);
  const suspects = losses.filter(({ isUnread }) => isAbsence || isUnread);
  if (suspects.length === 0) return false;
  const wordsIn = ({ start, end }: Range): string[] => module.source.slice(start, end).split(/[^\w$]+/);
  const reached = new Set(wordsIn(site.range));
  for (const word of reached) {
    for (const { variableName, range } of module.sites)
      if (variableName === word) for (const each of wordsIn(range)) reached.add(each);
  }
  const sought = (values.name ?? values.names)?.split(/, | and | or /);
  return suspects.some(({ site: { variableName, range: whole }, range, isUnread }) => {
    // Any site may have given the instance of a superclass.
    if (values.superclass) return wordsIn(whole).includes(values.superclass);
    const isRelated =
      contains(site.range, range) || (variableName !== undefined && reached.has(variableName));
    const isNamed = wordsIn(range).some((word) => sought?.includes(word));
    return isRelated && (isNamed || (isAbsence && (!sought || isUnread)));
  });
}
