import type { Range } from "../../../compiler/diagnostics/range.ts";
import { plainSurvey } from "../program/plain-survey.ts";
import type { Fix } from "./quick-fixes.ts";

const IMPORTS_TO_ADD = /\[client-lacks-subclass\][^]*`(import ".*";)`/;
const CALL_TO_DISPATCH = /\[override-skipped\][^]*`(.*\.dispatch\.(.*))`/;

/** Does what the hint of a warning says, in any file. */
export function warningFix(
  file: string,
  source: string,
  { range, text }: { range: Range; text: string },
): Fix | undefined {
  const [, call, name = ""] = CALL_TO_DISPATCH.exec(text) ?? [];
  if (call !== undefined && source.endsWith(`.${name}`, range.end)) {
    const start = range.end - name.length;
    return { title: `Call ${call}`, edits: [{ start, end: start, text: "dispatch." }] };
  }
  const imports = IMPORTS_TO_ADD.exec(text)?.[1]?.split(/(?<=";) /);
  const last =
    imports &&
    plainSurvey(file, source)?.imports.findLast((each) => source.startsWith("import", each.range.start));
  if (!imports || !last) return undefined;
  const statement = source.slice(last.range.start, last.range.end);
  const spelled = imports.map((each) => {
    const quoted = statement.includes("'") ? each.replaceAll('"', "'") : each;
    return (
      (source.includes("\r\n") ? "\r\n" : "\n") + (statement.endsWith(";") ? quoted : quoted.slice(0, -1))
    );
  });
  // A comment at the end of the line stays with its import.
  const end = last.range.end + (/^[ \t]*\/\/.*/.exec(source.slice(last.range.end))?.[0].length ?? 0);
  return {
    title: `Import ${imports.length > 1 ? "the subclasses" : "the subclass"}`,
    edits: [{ start: end, end, text: spelled.join("") }],
  };
}
