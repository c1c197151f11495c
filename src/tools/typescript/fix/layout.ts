import { rangeOf } from "../../../compiler/module/tree.ts";
import type { TextEdit } from "../editor/edits.ts";
import type { Source } from "./sources.ts";

/** How the file is written, for new text to match. */
export function styleOf({ text, program }: Source): { quote: string; semicolon: string; indent: string } {
  const ended = program.body
    .map((statement) => (statement.type === "ExportNamedDeclaration" && statement.declaration) || statement)
    .find(({ type }) => /^(Import|Variable|TSTypeAlias|ExportNamed)Declaration$/.test(type));
  const hasSemicolons = !ended || text[rangeOf(ended).end - 1] === ";";
  return {
    quote: /\bfrom (["'])/.exec(text)?.[1] ?? (text.includes('"') || !/[=|:] '/.test(text) ? '"' : "'"),
    semicolon: hasSemicolons ? ";" : "",
    indent: /^(\t| {2,4})[^\s*]/m.exec(text)?.[1] ?? "  ",
  };
}

/** Puts a statement above the one that starts at the offset, and above the comments that belong to that. */
export function statementBefore({ text }: Source, offset: number, statement: string, gap = "\n"): TextEdit {
  let start = text.lastIndexOf("\n", offset - 1) + 1;
  const indent = text.slice(start, offset);
  if (offset === 0) start = 0;
  if (indent.trim() !== "") return { start: offset, end: offset, text: `${statement}\n` };
  // `/// <reference>` and `// @ts-nocheck` are about the whole file.
  const comments =
    /(?:^[ \t]*(?:\/\/(?!\/ *<| *@ts-(?:no)?check).*|\/\*(?:(?!\*\/)[^])*\*\/[ \t]*)\r?\n)+(?![^])/m;
  start -= comments.exec(text.slice(0, start))?.[0].length ?? 0;
  return { start, end: start, text: `${indented(statement, indent)}\n${gap}` };
}

/** Puts a statement below the one that ends at the offset, after any comment on its last line. */
export function statementAfter({ text }: Source, offset: number, statement: string): TextEdit {
  const end = offset + (/^[ \t]*(?:\/\/.*)?(?=\r?\n|$)/.exec(text.slice(offset))?.[0].length ?? 0);
  const isLast = /^(\r?\n|$)/.test(text.slice(end));
  return { start: end, end, text: `\n${statement}${isLast ? "" : "\n"}` };
}

function indented(statement: string, indent: string): string {
  return statement.replace(/^/gm, indent);
}
