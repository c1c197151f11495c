import { segmentAt } from "../positions.ts";
import type { TypedFile } from "../typed-file.ts";
import type { GeneratedNames } from "../wording/generated-names.ts";
import { isPassedReceiver, writtenRange } from "./places.ts";

/** Where a hint belongs in the user's file. A parameter's name comes before its argument, and a type after its owner. */
export function hintOffset(typed: TypedFile, offset: number, isParameter: boolean): number | undefined {
  if (!isParameter) return writtenRange(typed, { start: offset - 1, end: offset })?.end;
  const argument = segmentAt(typed, offset);
  if (argument.start === offset && isPassedReceiver(typed, argument)) return undefined;
  // The call is the user's if the parenthesis or comma before the argument is.
  const before = segmentAt(typed, offset - 1);
  if (before.role === "copy") return writtenRange(typed, { start: offset, end: offset })?.start;
  const receiver = segmentAt(typed, before.start - 1);
  return isPassedReceiver(typed, receiver) ? segmentAt(typed, receiver.start - 1).source.end : undefined;
}

/** The pieces of a hint's label as the user would write them, or `undefined` if only the typed form could. */
export function hintLabel(
  pieces: readonly string[],
  source: string,
  names: GeneratedNames,
): string[] | undefined {
  const tidied = pieces.map((piece) => names.tidy(piece, source));
  const isClass = tidied.some((piece, index) => piece !== pieces[index] && /\b(typeof|This)\b/.test(piece));
  // Each piece keeps its link, so a type that is rewritten as a whole has no place here.
  const isWhole = tidied.join("") === names.tidy(pieces.join(""), source);
  return isClass || !isWhole || /__struct__.*"is /.test(pieces.join("")) ? undefined : tidied;
}

/** Whether a parameter that is declared here is the `self` that stands for `this`. */
export function declaresReceiver(typed: TypedFile, offset: number): boolean {
  return segmentAt(typed, offset).role === "alias";
}
