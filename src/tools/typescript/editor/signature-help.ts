import { contains } from "../../../compiler/diagnostics/range.ts";
import { bracketChange, type Token, tokenize } from "../../../compiler/parse/tokens.ts";
import { segmentAt } from "../positions.ts";
import type { TypedFile } from "../typed-file.ts";
import { cursorOffset, isPassedReceiver, writtenRange } from "./places.ts";
import { templatesOf } from "./templates.ts";

/** The first parameter of a method, as the typed form has it. */
export const RECEIVER_PARAMETER = /^self\$?:/;

const THROUGH_RECEIVER = /(?<![\w$.])(this|self|super)\s*[?!]?\.\s*[\w$]+\s*(\?\.)?(<[^()]*>)?$/;

export interface Call {
  /** Where to ask for help, in the typed text. */
  readonly offset: number;
  /**
   * Set for `this.m(…)`, where the user writes no argument for the first parameter and the help leaves it out.
   * The compiler counts the receiver as an argument, unless the call is too unfinished to be rewritten.
   */
  readonly hiddenArguments?: number;
}

/** Gives `undefined` where the only call around the cursor is one that the typed form makes. */
export function callAt(file: string, typed: TypedFile, cursor: number): Call | undefined {
  const offset = cursorOffset(typed, cursor);
  if (offset === undefined) return undefined;
  const written = templatesOf(file, typed).findLast(({ text }) =>
    contains(text, { start: cursor, end: cursor }),
  );
  if (!written) return { offset };
  // The typed form has the members in another order, so read from whichever comes first.
  const start = typed.segments.find(
    ({ role, source }) => role === "copy" && contains(written.text, source),
  )?.start;
  const opening = openCall(typed.text.slice(0, offset), start ?? offset);
  const place = opening && writtenRange(typed, opening);
  if (!place) return undefined;
  const passesReceiver =
    written.site.macro === "defclass" &&
    THROUGH_RECEIVER.test(typed.source.slice(written.text.start, place.start));
  return passesReceiver
    ? { offset, hiddenArguments: Number(isPassedReceiver(typed, segmentAt(typed, opening.end))) }
    : { offset };
}

/** The parenthesis of the innermost call that is still open where the text ends. */
function openCall(text: string, start: number): Token | undefined {
  const open: (Token | undefined)[] = [];
  let previous: Token | undefined;
  for (const token of tokenize(text, start)) {
    const change = bracketChange(token, false);
    const followsCallee = previous && (previous.kind === "word" || ")]>.!".includes(previous.text));
    if (change > 0) open.push(token.text === "(" && followsCallee ? token : undefined);
    else if (change < 0) open.pop();
    previous = token;
  }
  return open.findLast((token) => token !== undefined);
}
