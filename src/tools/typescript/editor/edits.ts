import { contains, type Range } from "../../../compiler/diagnostics/range.ts";
import { sourceRange } from "../../../compiler/parse/template.ts";
import { segmentAt } from "../positions.ts";
import { type TypedFile, typeFile } from "../typed-file.ts";
import { type GeneratedNames, mentions, wordPattern } from "../wording/generated-names.ts";
import { distinct, NAMED, standsForReceiver, writtenRange } from "./places.ts";
import { templateAround, templatesOf } from "./templates.ts";

export interface TextEdit extends Range {
  readonly text: string;
}

export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  return edits
    .toSorted((left, right) => left.start - right.start)
    .reduceRight((edited, edit) => edited.slice(0, edit.start) + edit.text + edited.slice(edit.end), text);
}

/** Code as it must be spelled in the text of a template. */
export function escaped(code: string): string {
  return code.replace(/`|\$\{/g, "\\$&");
}

/** Whether the build would refuse the file for a reason that it does not have now. */
export function breaks(file: string, typed: TypedFile, edits: readonly TextEdit[]): boolean {
  const errors = typeFile(file, applyEdits(typed.source, edits), false, "")?.errors ?? [];
  return errors.some(({ code }) => !typed.errors.some((known) => known.code === code));
}

/**
 * The compiler's edits to the typed text, as edits to the user's. Gives `undefined` if any has no counterpart,
 * since a part of a fix would break the program.
 */
export function writtenEdits(
  file: string,
  typed: TypedFile,
  edits: readonly TextEdit[],
  names: GeneratedNames,
): TextEdit[] | undefined {
  const places = edits.map((edit) => placeOf(file, typed, edit));
  if (!places.every((place) => place !== undefined)) return undefined;
  // What one edit removes, another may put elsewhere, in the compiler's words and not the user's.
  const moved = edits.map((edit, index): Respelling => [
    cut(typed.text, edit),
    cut(typed.source, places[index]!),
  ]);

  const written: TextEdit[] = [];
  for (const [index, place] of places.entries()) {
    const { text: given } = edits[index]!;
    const text = templateAround(file, typed, place)
      ? respelled(given, [...moved, ...receiverAt(file, typed, place)])
      : given;
    if (text === undefined || names.occurIn(text, typed.source)) return undefined;
    written.push({ ...place, text });
  }
  const once = distinct(written, (edit) => edit);
  return once.some((edit) => templateAround(file, typed, edit)) && breaks(file, typed, once)
    ? undefined
    : once;
}

type Respelling = readonly [typed: string, written: string];

function cut(text: string, { start, end }: Range): string {
  return text.slice(start, end);
}

function respelled(code: string, respellings: readonly Respelling[]): string | undefined {
  const plain = escaped(code);
  const text = respellings
    .filter(([from, to]) => escaped(from) !== to)
    .reduce((result, [from, to]) => result.replace(wordPattern(escaped(from)), () => to), plain);
  // A nested function can see the typed form's `self`, but has a `this` of its own.
  return text !== plain && mentions(text, "function") ? undefined : text;
}

/** The typed form's name for the `this` of the method at a place. */
function receiverAt(file: string, typed: TypedFile, place: Range): Respelling[] {
  const { syntax } = templateAround(file, typed, place)!;
  const member = syntax?.members
    .map(({ range }) => sourceRange(syntax.template, range))
    .find((range) => contains(range, place));
  const aliases = typed.segments.filter(
    ({ role, source }) => role === "alias" && member && contains(member, source),
  );
  return aliases.map((alias) => [cut(typed.text, alias), cut(typed.source, alias.source)]);
}

function placeOf(file: string, typed: TypedFile, edit: Range): Range | undefined {
  const { text, source } = typed;
  if (edit.end === 0)
    return placeOf(file, typed, { start: typed.segments[0]!.end, end: typed.segments[0]!.end });
  if (text.slice(edit.start).trim() === "")
    return writtenRange(typed, edit) ?? { start: source.length, end: source.length };

  // A statement is removed with the white space after it, some of which may be generated.
  const last = segmentAt(typed, edit.end - 1);
  const endsInSpace = last.role === "generated" && text.slice(last.start, edit.end).trim() === "";
  if (endsInSpace && edit.start < last.start)
    return placeOf(file, typed, { start: edit.start, end: last.start });

  const first = segmentAt(typed, edit.start);
  const beginsWithCall =
    edit.start < edit.end && first.start === edit.start && standsForReceiver(typed, first);
  const place = writtenRange(
    typed,
    edit,
    beginsWithCall ? [...NAMED, "alias", first.role] : [...NAMED, "alias"],
  );
  if (!place || (edit.start < edit.end && last.role === "generated")) return undefined;
  // Half of a hole or of a template cannot be replaced.
  const chunks = templatesOf(file, typed).flatMap(({ parts }) =>
    parts.chunks.map((chunk) => ({ chunk, parts })),
  );
  const [from, to] = [place.start, place.end].map(
    (at) => chunks.find(({ chunk }) => chunk.start <= at && at <= chunk.end)?.parts,
  );
  return from === to ? place : undefined;
}
