import { directiveAbove } from "../../compiler/diagnostics/directive.ts";
import type { Report, TypedFiles } from "./report.ts";

export const UNUSED_DIRECTIVE = 2578;

/**
 * Applies `@ts-expect-error` and `@ts-ignore` by the lines of the user's file. The compiler has done so by the lines
 * of the typed form, where a check of ours may stand far from the line that it is about.
 */
export function honourDirectives<Item extends Report>(
  reports: readonly Item[],
  typedFiles: TypedFiles,
): Item[] {
  const directives = reports.map(({ file, range, code }) => {
    const source = file === undefined || code === UNUSED_DIRECTIVE ? undefined : typedFiles(file)?.source;
    return source === undefined ? undefined : directiveAbove(source, range.start);
  });
  const isUsed = ({ file, range }: Report): boolean => {
    const typed = file === undefined ? undefined : typedFiles(file);
    return [
      ...directives.filter((_, index) => reports[index]!.file === file),
      ...(typed?.warnings ?? []).map((warning) => directiveAbove(typed!.source, warning.range.start)),
    ].some((line) => line && line.start <= range.start && range.start < line.end);
  };
  return reports.filter(
    (report, index) => !directives[index] && !(report.code === UNUSED_DIRECTIVE && isUsed(report)),
  );
}
