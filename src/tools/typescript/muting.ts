import { contains, type Range } from "../../compiler/diagnostics/range.ts";
import type { TypedFile } from "./typed-file.ts";

/** Lower codes are for syntax, where the compiler may find its way again only in the text that we add. */
const FIRST_TYPE_ERROR = 2000;

/** The compiler's codes for a name that nothing uses. */
const UNUSED = new Set([6133, 6192, 6196, 6198, 6199]);

/** Whether a report of the compiler may only follow from one of ours. The range is a place in the user's file. */
export function isMuted({ source, muted, sites, errors }: TypedFile, code: number, range: Range): boolean {
  const holds = ({ start, end }: Range): boolean => start <= range.start && range.start <= end;
  if (muted.some(holds)) return true;
  if (code < FIRST_TYPE_ERROR)
    return sites.some((site) => holds(site) && errors.some(({ range }) => contains(site, range)));
  if (!UNUSED.has(code)) return false;
  // Its use may be in code that the compiler was not shown.
  const wordsIn = ({ start, end }: Range): string[] => source.slice(start, end).match(/[\w$]+/g) ?? [];
  const names = wordsIn(range);
  return muted.flatMap(wordsIn).some((word) => names.includes(word));
}
