import type { CompileError, Diagnostic, ErrorCode } from "../diagnostics/error.ts";
import { contains, type Range } from "../diagnostics/range.ts";
import type { Site, TemplateParts } from "../module/sites.ts";
import type { Mend } from "../parse/template.ts";
import type { OutlinedMember, Part } from "./outline.ts";

/** Where in a template an error is. */
export interface Place {
  readonly source: string;
  readonly site: Site;
  readonly template: TemplateParts;
  readonly outline: readonly Part[];
  readonly part: Part;
  /** Whether it is in a method's body or a field's default. */
  readonly isInCode: boolean;
}

/** Mends that are made together. */
export type Remedy = readonly Mend[];

type Special = (place: Place, error: CompileError) => Remedy | undefined;

/** The errors for text that cannot be read at all. */
export const SYNTAX: readonly ErrorCode[] = ["syntax", "nested-literal", "too-deep"];

/** Stands for the `#` of a private name. */
const PRIVATE = "private$";
const ANY_BODY = "{ return null as any; }";

/** Where doing as the hint says keeps more of the class than the general remedies do. */
const SPECIAL = new Map<ErrorCode, Special>([
  ["abstract-method-missing", addMethod],
  ["accessor", getterAsMethod],
  ["clause-after-member", moveClause],
  ["clause-repeated", moveClause],
  ["clause-unknown", (_, { diagnostic, values }) => [replace(diagnostic.range, values.suggestion!)]],
  ["private-name", renamePrivate],
  ["receiver-missing", addReceiver],
  ["this-in-static", addReceiver],
]);

/** The ways to get past an error, from the one that keeps the most text to the one that keeps none. */
export function remediesFor(place: Place, error: CompileError): Remedy[] {
  const {
    site: { macro },
    template,
    part,
  } = place;
  const { code } = error.diagnostic;
  const whole = replace(textRangeOf(template), `extends ${unknownAt(part)}`);
  const isDefinition = macro === "defclass" || macro === "deftypeclass";
  if (code === "class-in-template") return [[whole]];
  return [
    part.isBalanced ? SPECIAL.get(code)?.(place, error) : undefined,
    ...(part.member ? memberRemedies(place, part.member, error) : [maskInClause(place, error)]),
    [replace(part, "")],
    isDefinition ? [whole] : undefined,
  ].filter((remedy) => remedy !== undefined);
}

export function standInBefore(place: Place): Remedy {
  const { member, start } = place.part;
  return member ? [insertion(start, standIn(place, member))] : [];
}

/** Without the spelling that a mend gave to a name. */
export function asWritten({ message, hint, ...rest }: Diagnostic): Diagnostic {
  return { ...rest, message: message.replaceAll(PRIVATE, ""), hint: hint.replaceAll(PRIVATE, "") };
}

export function textRangeOf({ chunks }: TemplateParts): Range {
  return { start: chunks[0]!.start, end: chunks.at(-1)!.end };
}

function replace({ start, end }: Range, text: string): Mend {
  return { start, end, text };
}

function insertion(offset: number, text: string): Mend {
  return { start: offset, end: offset, text };
}

/** A name that nothing declares. Every check lets it pass, as it would a global. */
function unknownAt({ start }: Range): string {
  return `mended$${start}`;
}

export function unknownNamesIn(text: string): string[] {
  return text.match(/\bmended\$\d+/g) ?? [];
}

function mask({ source }: Place, range: Range): Remedy {
  // The range of a call may stop before its arguments.
  return [replace(range, ` ${unknownAt(range)}${source[range.end - 1] === "(" ? "(" : " "}`)];
}

function maskInClause(place: Place, { diagnostic: { code, range } }: CompileError): Remedy | undefined {
  const { tokens, end } = place.part;
  return !SYNTAX.includes(code) && contains({ start: tokens[0]!.end, end }, range)
    ? mask(place, range)
    : undefined;
}

function memberRemedies(place: Place, member: OutlinedMember, error: CompileError): (Remedy | undefined)[] {
  const { part } = place;
  const { code, message, range } = error.diagnostic;
  const { decorators, modifiers, name, opening, body } = member;
  const replaced = [replace(part, standIn(place, member))];
  if (!part.isBalanced) return [replaced];
  if (body && place.isInCode) {
    return [
      SYNTAX.includes(code) ? undefined : mask(place, range),
      [replace(body, opening ? ANY_BODY : "null as any")],
      replaced,
    ];
  }
  const blamed = [
    ...decorators.filter((decorator) => contains(decorator, range)),
    ...modifiers.filter(({ text }) => range.start <= name.start && message.split(/\W+/).includes(text)),
  ];
  return [blamed.length > 0 ? blamed.map((each) => replace(each, "")) : undefined, replaced];
}

/** A member of the same name that suits every use, so that nothing else seems to be missing or misused. */
function standIn({ site: { macro }, part }: Place, { modifiers, name, opening }: OutlinedMember): string {
  const has = (word: string): boolean => modifiers.some(({ text }) => text === word);
  const method = (parameters: string, called = name.text): string =>
    `${called}(${parameters}): any ${ANY_BODY}`;
  const first = opening?.[1]?.text;
  // A lone word may be a clause.
  if (part.tokens.every((token) => token === name || token.text === ";")) return "";
  if (macro === "deftypeclass") return method(first === ")" ? "" : "value, ...rest");
  if (macro !== "defclass") return method("...rest: any[]");
  if (name.text === "constructor") return method("...rest: any[]", "new");
  const isAccessor = has("get") || has("set");
  if (!opening || isAccessor)
    return has("static") ? `static ${name.text} = null as any;` : `${name.text}?: any;`;
  return method(`${first === "this" || first === "self" ? "this, " : ""}...rest: any[]`);
}

function addMethod({ template }: Place, { values }: CompileError): Remedy {
  return [insertion(textRangeOf(template).end, `\n;${JSON.stringify(values.name)}(this) {}`)];
}

/** With all its uses. */
function renamePrivate({ outline }: Place, { values }: CompileError): Remedy {
  const tokens = outline.flatMap(({ tokens }) => tokens);
  return tokens.flatMap(({ text, end }, index) => {
    const sign = tokens[index - 1];
    return sign?.text === "#" && text === values.name
      ? replace({ start: sign.start, end }, PRIVATE + text)
      : [];
  });
}

function addReceiver({ part }: Place): Remedy | undefined {
  const [parenthesis, first] = part.member?.opening ?? [];
  return parenthesis && (first?.text === "this" ? [] : [replace(parenthesis, "(this, ")]);
}

/** Its uses may read it as a field, or already call it. */
function getterAsMethod(place: Place): Remedy | undefined {
  const {
    site: { macro },
    part,
  } = place;
  const keyword = part.member?.modifiers.find(({ text }) => text === "get");
  if (macro !== "defclass" || !keyword) return undefined;
  return [replace(keyword, `${part.member!.name.text}?: any;`), ...(addReceiver(place) ?? [])];
}

/** To the top, or into the first clause of its kind. */
function moveClause({ source, template, outline, part }: Place): Remedy {
  const word = part.tokens[0]!;
  const [first] = outline.find(({ tokens }) => tokens[0]!.text === word.text)!.tokens;
  const textFrom = (start: number): string =>
    source.slice(start, part.end).replace(/\$\{([^{}]*)\}|;$/g, "$1");
  const moved =
    first === word
      ? insertion(textRangeOf(template).start, `${textFrom(word.start)};`)
      : insertion(first!.end, `${textFrom(word.end)},`);
  return first === word || !part.member ? [moved, replace(part, "")] : [replace(part, "")];
}
