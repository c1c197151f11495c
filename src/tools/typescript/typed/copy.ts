import { contains, type Range } from "../../../compiler/diagnostics/range.ts";
import type { Member, Method } from "../../../compiler/parse/members.ts";
import { segmentIndexAt, sourceRange, type Template } from "../../../compiler/parse/template.ts";
import { tokenize } from "../../../compiler/parse/tokens.ts";
import { tokensIn } from "../../../compiler/parse/typeclasses/type.ts";
import { anchored, type Code, code, quiet } from "./code.ts";
import type { Context } from "./context.ts";

/** Replaces a range of a template's text. Edits do not overlap. */
export interface Edit extends Range {
  readonly code: Code;
}

const ENTITY_NAME = /^\s*[\p{ID_Start}$_][\p{ID_Continue}$]*(\.[\p{ID_Continue}$]+)*\s*$/u;

export function insertion(offset: number, code: Code): Edit {
  return { start: offset, end: offset, code };
}

/** Whether `typeof` can stand before the text. */
export function isEntityName(text: string): boolean {
  return ENTITY_NAME.test(text);
}

/** A range of a template's text, with its holes, after the edits that lie in it. */
export function copy(context: Context, template: Template, range: Range, edits: readonly Edit[] = []): Code {
  const inside = edits.filter((edit) => contains(range, edit));
  const pieces: Code[] = [];
  let offset = range.start;
  for (const edit of inside.sort((left, right) => left.start - right.start || left.end - right.end)) {
    if (edit.start < offset) continue;
    pieces.push(copyVerbatim(context, template, offset, edit.start), edit.code);
    offset = edit.end;
  }
  return [pieces, copyVerbatim(context, template, offset, range.end)];
}

/** A type in `summon` or a clause. There a line may end before `<` or `[`, where TypeScript would end the type. */
export function copyType(
  context: Context,
  template: Template,
  range: Range,
  edits: readonly Edit[] = [],
): Code {
  const tokens = tokensIn(template, range);
  let braces = 0;
  const joins = tokens.flatMap(({ text, start, followsLineBreak }, index): Edit[] => {
    // In an object type, such a line begins a member.
    braces += Number(text === "{") - Number(text === "}");
    const isJoined = index > 0 && braces === 0 && followsLineBreak && (text === "<" || text === "[");
    return isJoined ? [{ start: tokens[index - 1]!.end, end: start, code: " " }] : [];
  });
  return copy(context, template, range, [...edits, ...joins]);
}

function copyVerbatim(context: Context, template: Template, start: number, end: number): Code {
  const { segments } = template;
  const pieces: Code[] = [];
  for (let index = segmentIndexAt(template, start); start < end; index++) {
    const { hole, source, isMend } = segments[index]!;
    const stop = Math.min(end, segments[index + 1]?.start ?? end);
    if (hole) pieces.push(copyExpression(context, { start: source.start + 2, end: source.end - 1 }));
    else if (isMend) pieces.push(quiet(anchored(source, template.text.slice(start, stop))));
    else if (stop > start) pieces.push(context.copyText(sourceRange(template, { start, end: stop })));
    start = stop;
  }
  return pieces;
}

/** An expression of the file itself, fit to stand as an operand. */
export function copyExpression(context: Context, range: Range): Code {
  const expression = context.copySource(range);
  return isEntityName(context.module.source.slice(range.start, range.end))
    ? expression
    : code`(${expression})`;
}

/** The comments before a member, so that its JSDoc and `@ts-expect-error` still apply. */
export function copyComments(context: Context, template: Template, from: number, member: Member): Code {
  const semicolons: Edit[] = [];
  for (const token of tokenize(template.text, from)) {
    if (token.start >= member.range.start) break;
    semicolons.push({ ...token, code: "" });
  }
  return ["\n", copy(context, template, { start: from, end: member.range.start }, semicolons)];
}

/** Ends the statements of a member whose holes, once in parentheses, could join two lines. */
export function semicolonEdits({ edits, nameUses }: Member): Edit[] {
  if (!nameUses.some(({ hole }) => hole && hole.name === undefined)) return [];
  return edits
    .filter(({ start, end, text }) => start === end && text === ";")
    .map(({ start }) => insertion(start, ";"));
}

/** A method with no decorator, and only the modifiers that mean the same on a native class. */
export function copyMethod(
  context: Context,
  template: Template,
  method: Method,
  edits: readonly Edit[],
): Code {
  const rest = { start: method.nameRange.start, end: method.range.end };
  return [
    method.modifiers.filter((word) => word === "private" || word === "abstract").map((word) => `${word} `),
    method.isAsync && "async ",
    method.isGenerator && "*",
    copy(context, template, rest, [...edits, ...semicolonEdits(method)]),
    !method.body && template.text[rest.end - 1] !== ";" && ";",
  ];
}
