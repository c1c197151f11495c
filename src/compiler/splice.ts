import { lastStartingBy, type Range } from "./diagnostics/range.ts";
import { type Code, code, lines, print, type Printed } from "./emit/code.ts";
import type { Expansion } from "./expand.ts";
import type { Hole } from "./module/sites.ts";
import { skipTrivia } from "./parse/tokens.ts";

interface Replacement extends Range {
  readonly code: Code;
}

/** Characters that would continue a line above that has no semicolon. */
const CONTINUES_LINE = /[([`+\-/<]/;

/** Applies an expansion to the text of its file. The helpers are left for the caller to append. */
export function splice({ module, sites, lightImports, header }: Omit<Expansion, "helpers">): Printed {
  const { source } = module;
  const replacements: Replacement[] = module.imports.map(({ removal }) => removeImport(source, removal));
  for (const { range, light, local } of lightImports)
    replacements.push({ ...range, code: `${light} as ${local}` });
  if (header)
    replacements.push({ start: module.format.start, end: module.format.start, code: `${header}\n` });
  for (const { site, statements, following, expression } of sites) {
    if (site.statement && statements.length > 0) {
      const { start } = site.statement;
      replacements.push({ start, end: start, code: statements.map((statement) => [statement, "\n"]) });
    }
    if (site.statement && following?.length) {
      const { end } = site.statement;
      replacements.push({ start: end, end, code: lines(following, 0) });
    }
    const separator = site.beginsStatement && startsWithBracket(expression) ? ";" : "";
    // A division sign and a leading `/*#__PURE__*/` would make a line comment.
    const space = source[site.range.start - 1] === "/" ? " " : "";
    replacements.push({ ...site.range, code: [separator, space, expression] });
  }
  replacements.sort((left, right) => left.start - right.start || left.end - right.end);

  /** Replacements inside a site are skipped here, and reached through that site's holes. */
  function copySource(range: Range): Code {
    const pieces: Code[] = [];
    let offset = range.start;
    const copyUpTo = (end: number): number =>
      pieces.push({ text: source.slice(offset, end), source: offset, isCopy: true });
    for (let index = lastStartingBy(replacements, offset - 1, ({ start }) => start) + 1; ; index++) {
      const replacement = replacements[index];
      if (!replacement || replacement.start > range.end) break;
      if (replacement.start < offset) continue;
      copyUpTo(replacement.start);
      pieces.push(replacement.code);
      offset = replacement.end;
    }
    copyUpTo(range.end);
    return pieces;
  }

  const copyHole = ({ range, name }: Hole): Code =>
    name === undefined ? code`(${copySource(range)})` : copySource(range);
  return print(copySource({ start: 0, end: source.length }), copyHole);
}

function startsWithBracket(expression: Code): boolean {
  const { text } = print(expression, ({ name }) => name ?? "(");
  return CONTINUES_LINE.test(text.charAt(skipTrivia(text, 0)));
}

function removeImport(source: string, { start, end }: Range): Replacement {
  if (CONTINUES_LINE.test(source.charAt(skipTrivia(source, end)))) return { start, end, code: ";" };
  const hasOwnLine = start === 0 || source[start - 1] === "\n";
  const lineBreak = hasOwnLine ? (/^\r?\n/.exec(source.slice(end, end + 2))?.[0] ?? "") : "";
  return { start, end: end + lineBreak.length, code: "" };
}
