import type { Range } from "../../compiler/diagnostics/range.ts";
import type { Report, TypedFiles } from "./report.ts";

const UNUSED_DIRECTIVE = 2578;
const DIRECTIVE = /^\s*\/[/*]+\s*@ts-(expect-error|ignore)/;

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

/** As for the compiler, blank lines and other comments may stand between. */
export function directiveAbove(source: string, offset: number): Range | undefined {
  for (let end = source.lastIndexOf("\n", offset - 1); end > 0;) {
    const start = source.lastIndexOf("\n", end - 1) + 1;
    const line = source.slice(start, end);
    if (DIRECTIVE.test(line)) return { start, end };
    if (!/^\s*(\/\/|$)/.test(line)) break;
    end = start - 1;
  }
  return undefined;
}
