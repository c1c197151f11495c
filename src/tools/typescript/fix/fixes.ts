import type { Range } from "../../../compiler/diagnostics/range.ts";
import type { TextEdit } from "../editor/edits.ts";
import { mendReport } from "./mend.ts";
import { Plan } from "./plan.ts";
import { type Host, Sources } from "./sources.ts";

export interface Place {
  readonly file: string;
  readonly range: Range;
}

export interface Change {
  readonly file: string;
  /** What the edits apply to. */
  readonly text: string;
  readonly edits: readonly TextEdit[];
  readonly notes: readonly string[];
}

/** Whether a report with this text is one that a fix may answer. */
export function isMendable(text: string): boolean {
  return /\[(type-unfollowed|deftype-differs|deftype-property-differs)\]/.test(text);
}

/** The changes that mend such reports, and the reason for each that has to be left. */
export function planFixes(
  host: Host,
  places: readonly Place[],
): { changes: Change[]; left: (Place & { reason: string })[] } {
  const fixer = { sources: new Sources(host), plan: new Plan() };
  const left = places.flatMap((place) => {
    const reason = mendReport(fixer, place.file, place.range)?.message;
    return reason === undefined ? [] : [{ ...place, reason }];
  });
  const { plan } = fixer;
  const changes = plan.sources.map((source) => ({
    file: source.file,
    text: source.text,
    edits: plan.editsOf(source),
    notes: [...new Set(plan.steps.flatMap((step) => (step.source === source && step.note) || []))],
  }));
  return { changes, left };
}

/** What an editor offers for one report. */
export function quickFix(host: Host, place: Place): { title: string; changes: Change[] } | undefined {
  const { changes } = planFixes(host, [place]);
  const title = changes.find(({ file }) => file === place.file)?.notes.at(-1);
  return title === undefined
    ? undefined
    : { title: title.replace(/^Wrote/, "Write").replace(/^Added/, "Add"), changes };
}
