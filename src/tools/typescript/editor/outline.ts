import { contains, type Range } from "../../../compiler/diagnostics/range.ts";
import { isOverloadSignature } from "../../../compiler/parse/body.ts";
import { isConstant } from "../../../compiler/parse/classes/constants.ts";
import { sourceRange } from "../../../compiler/parse/template.ts";
import { segmentAt } from "../positions.ts";
import type { TypedFile } from "../typed-file.ts";
import { wordPattern } from "../wording/generated-names.ts";
import { declaredRange, writtenRange } from "./places.ts";
import { nameRangeOf, templatesOf, type WrittenTemplate } from "./templates.ts";

export type OwnKind = "class" | "type class" | "instance" | "method" | "field" | "constant";

/** An entry of the compiler's outline of the typed text. */
export interface Found<Original> {
  readonly original: Original;
  readonly name: string;
  readonly range: Range;
  readonly nameRange?: Range;
}

/** Has a `kind` if it comes from a template, and else the compiler's `original`. */
export interface Entry<Original> {
  readonly kind?: OwnKind;
  readonly original?: Original;
  readonly name: string;
  readonly range: Range;
  readonly nameRange: Range;
  readonly children: Entry<Original>[];
}

type Placed<Original = never> = Omit<Entry<Original>, "children">;

/** The file's definitions with their members, among whatever the compiler found that the user wrote. */
export function outlineOf<Original>(
  file: string,
  typed: TypedFile,
  found: readonly Found<Original>[],
): Entry<Original>[] {
  const templates = templatesOf(file, typed);
  const headings = templates.flatMap((template) => headingOf(template) ?? []);
  const members = templates.flatMap(membersOf);
  const isOwn = ({ range }: Placed<Original>): boolean =>
    [headings, members].some((list) =>
      list.some((own) => contains(range, own.nameRange) && range.start >= own.range.start),
    );
  const others = found.flatMap((each) => writtenEntry(typed, each) ?? []).filter((entry) => !isOwn(entry));
  const shown = members.filter(({ isOverload }) => !isOverload);
  return nested<Original>([...headings, ...shown, ...others].map((entry) => ({ ...entry, children: [] })));
}

function writtenEntry<Original>(typed: TypedFile, found: Found<Original>): Placed<Original> | undefined {
  const { start } = found.range;
  const nameRange = writtenRange(typed, found.nameRange ?? { start, end: start + 1 });
  if (!nameRange) return undefined;
  const range = declaredRange(typed, found.range);
  return {
    original: found.original,
    // A callback is named for the call that it is passed to.
    name: found.name.replace(/^(?:self\$?|\S*\$\S*)(\.\S+?)(?=\(.*\) callback$)/, (callee, rest: string) =>
      typed.source.includes(callee) ? callee : `this${rest}`,
    ),
    range: contains(range, nameRange) ? range : nameRange,
    nameRange,
  };
}

function membersOf({ syntax }: WrittenTemplate): (Placed & { readonly isOverload: boolean })[] {
  return (syntax?.members ?? []).map((member) => ({
    kind: isConstant(member) ? "constant" : member.kind,
    name: member.name,
    range: sourceRange(syntax!.template, member.range),
    nameRange: sourceRange(syntax!.template, member.nameRange),
    isOverload: isOverloadSignature(member),
  }));
}

function headingOf({ module, site, parts, text, syntax }: WrittenTemplate): Placed | undefined {
  const quoted = ({ start, end }: Range): string =>
    module.source
      .slice(start, end)
      .replace(/\$\{\s*([^{}]*?)\s*\}/g, "$1")
      .replace(/\s+/g, " ");
  if (site.macro === "definst") {
    const head = syntax && "headRange" in syntax ? sourceRange(syntax.template, syntax.headRange) : undefined;
    const start = parts === site.templates[0] ? site.range.start : text.start - 1;
    const typeClass = site.argument?.string ?? quoted(site.argument?.range ?? site.nameRange);
    return {
      kind: "instance",
      name: head ? `${typeClass} for ${quoted(head)}` : typeClass,
      range: { start, end: text.end + 1 },
      nameRange: head ?? { start, end: text.start },
    };
  }
  if (site.macro !== "defclass" && site.macro !== "deftypeclass") return undefined;
  const kind = site.macro === "defclass" ? "class" : "type class";
  const nameRange = nameRangeOf(site);
  const name = site.variableName ?? (site.argument?.string || `<${kind}>`);
  return { kind, name, range: { start: nameRange.start, end: site.range.end }, nameRange };
}

function nested<Original>(entries: Entry<Original>[]): Entry<Original>[] {
  const roots: Entry<Original>[] = [];
  const open: Entry<Original>[] = [];
  entries.sort((left, right) => left.range.start - right.range.start || right.range.end - left.range.end);
  for (const entry of entries) {
    while (open.length > 0 && !contains(open.at(-1)!.range, entry.range)) open.pop();
    (open.at(-1)?.children ?? roots).push(entry);
    open.push(entry);
  }
  return roots;
}

/** The user's text for a declaration that a search for symbols has found, unless it is generated or a repeat. */
export function symbolRange(typed: TypedFile, name: string, range: Range): Range | undefined {
  const start = range.start + typed.text.slice(range.start, range.end).search(wordPattern(name));
  const written = start < range.start ? undefined : writtenRange(typed, { start, end: start + name.length });
  if (!written) return undefined;
  const whole = declaredRange(typed, range);
  return contains(whole, written) ? whole : written;
}

/** The user's text for a range that the compiler would fold. */
export function writtenFold(typed: TypedFile, { start, end }: Range): Range | undefined {
  // The line that begins the typed form is a comment, and folds with any that begin the file.
  const first = segmentAt(typed, start);
  const from = first.start === 0 ? first.end : start;
  return from < end ? writtenRange(typed, { start: from, end }) : undefined;
}

/** The templates that span lines, with their backticks. */
export function templateFolds(file: string, typed: TypedFile): Range[] {
  return templatesOf(file, typed)
    .filter(({ text }) => typed.source.slice(text.start, text.end).includes("\n"))
    .map(({ text }) => ({ start: text.start - 1, end: text.end + 1 }));
}
