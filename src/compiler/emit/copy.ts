import { contains, type Range } from "../diagnostics/range.ts";
import type { Edit } from "../parse/erase.ts";
import type { Member, Method } from "../parse/members.ts";
import { segmentIndexAt, sourceRange, type Template, textOf } from "../parse/template.ts";
import type { Code, Mapped } from "./code.ts";
import { propertyKey } from "./literals.ts";

/** Generated text that stack traces should attribute to a place in the template. */
export function anchored(template: Template, text: string, offset: number): Mapped {
  return { text, source: sourceRange(template, { start: offset, end: offset }).start, isCopy: false };
}

/** A range of the template's text, with its holes, after the edits that lie in it. */
export function copy(template: Template, range: Range, edits: readonly Edit[] = []): Code {
  const pieces: Code[] = [];
  let offset = range.start;
  for (const edit of edits.filter((edit) => contains(range, edit)).sort(inOrder)) {
    if (edit.start < offset) continue;
    // `return(this).m()` has no space to keep the keyword from the name that replaces the parentheses.
    const space = /^\w[\w$]/.test((template.text[edit.start - 1] ?? " ") + edit.text) ? " " : "";
    pieces.push(copyVerbatim(template, offset, edit.start), space, anchored(template, edit.text, edit.start));
    offset = edit.end;
  }
  return [pieces, copyVerbatim(template, offset, range.end)];
}

/** At one offset: insertions first, `)` before `;`, and then the widest edit, which hides those inside it. */
function inOrder(left: Edit, right: Edit): number {
  const isInsertion = (edit: Edit): number => Number(edit.start === edit.end);
  return (
    left.start - right.start ||
    isInsertion(right) - isInsertion(left) ||
    right.end - left.end ||
    Number(left.text > right.text) - Number(left.text < right.text)
  );
}

function copyVerbatim(template: Template, start: number, end: number): Code {
  const { segments, text } = template;
  const pieces: Code[] = [];
  for (let index = segmentIndexAt(template, start); start < end; index++) {
    const segment = segments[index]!;
    const stop = Math.min(end, segments[index + 1]?.start ?? end);
    const source = segment.source.start + start - segment.start;
    pieces.push(segment.hole ?? { text: text.slice(start, stop), source, isCopy: true });
    start = stop;
  }
  return pieces;
}

/** A range of a member as JavaScript, moved to the left margin, with `edits` of the caller's own. */
export function copyMember(
  template: Template,
  member: Member,
  range: Range,
  edits: readonly Edit[] = [],
): Code {
  return copy(template, range, [...member.edits, ...edits, ...dedent(template, member)]);
}

/** The method as `function name(…) { … }`. */
export function copyFunction(template: Template, method: Method, name: string, edits: readonly Edit[]): Code {
  return copyAfter(`function${method.isGenerator ? "*" : ""} ${name}`, template, method, edits);
}

/** The method as `name(…) { … }`, for an object literal. */
export function copyMethod(template: Template, method: Method, name: string, edits: readonly Edit[]): Code {
  return copyAfter(`${method.isGenerator ? "*" : ""}${propertyKey(name)}`, template, method, edits);
}

function copyAfter(head: string, template: Template, method: Method, edits: readonly Edit[]): Code {
  const rest = copyMember(template, method, { start: method.nameRange.end, end: method.range.end }, edits);
  return [anchored(template, `${method.isAsync ? "async " : ""}${head}`, method.nameRange.start), rest];
}

function dedent(template: Template, { range }: Member): Edit[] {
  const text = textOf(template, range);
  // A line break inside a literal is followed by data, not by indentation.
  if (text.includes("`") || text.includes("\\\n")) return [];
  let lineStart = range.start;
  while (template.text[lineStart - 1] === " " || template.text[lineStart - 1] === "\t") lineStart--;
  const lineBreak = `\n${template.text.slice(lineStart, range.start)}`;
  if (lineStart === range.start || template.text[lineStart - 1] !== "\n") return [];
  const edits: Edit[] = [];
  for (let at = text.indexOf(lineBreak); at !== -1; at = text.indexOf(lineBreak, at + 1)) {
    edits.push({ start: range.start + at + 1, end: range.start + at + lineBreak.length, text: "" });
  }
  return edits;
}
