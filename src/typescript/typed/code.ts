import type { ErrorCode, MessageValues } from "../../diagnostics/error.ts";
import type { Range } from "../../diagnostics/range.ts";

/** How a stretch of typed text relates to the user's file. */
export type Role =
  /** The user's own text. */
  | "copy"
  /** A further copy, which renaming must reach but hovering must not. */
  | "echo"
  /** An echo that declares another symbol for the same name, so that the two are renamed together. */
  | "twin"
  /** Stands for a word with the same meaning, as `self` does for `this`. */
  | "alias"
  /** A copy that only adds to the completions at its place. */
  | "completion"
  | "generated";

/** What an error in generated text means to the user. */
export interface Meaning {
  readonly code?: ErrorCode;
  readonly values: MessageValues;
}

export interface Piece {
  readonly text: string;
  readonly source: Range;
  readonly role: Role;
}

interface Region {
  readonly code: Code;
  /** Where errors in its generated text are reported. */
  readonly anchor?: Range;
  readonly meaning?: Meaning;
  /** Replaces the role `copy` inside it. */
  readonly role?: Role;
  readonly isQuiet?: boolean;
}

export type Code = string | false | undefined | Piece | Region | readonly Code[];

export interface Segment extends Range {
  readonly source: Range;
  readonly role: Role;
  readonly meaning?: Meaning;
  readonly isQuiet?: boolean;
}

export interface Printed {
  readonly text: string;
  /** They cover the text, in order. */
  readonly segments: readonly Segment[];
}

export function code(strings: TemplateStringsArray, ...inserted: Code[]): Code {
  return strings.map((text, index) => [text, inserted[index]]);
}

export function join(items: readonly Code[], separator: string): Code {
  return items.map((item, index) => [index > 0 && separator, item]);
}

export function anchored(anchor: Range, code: Code, meaning?: Meaning): Code {
  return { code, anchor, meaning };
}

export function withRole(role: Role, code: Code): Code {
  return { code, role };
}

export function echo(code: Code): Code {
  return withRole("echo", code);
}

/** Text whose errors are not the user's. */
export function quiet(code: Code): Code {
  return { code, isQuiet: true };
}

export function quote(text: string): string {
  return JSON.stringify(text);
}

export function union(members: readonly Code[]): Code {
  return members.length > 0 ? join(members, " | ") : "never";
}

/** `<A, B>`, or nothing for an empty list. */
export function angled(items: readonly Code[]): Code {
  return items.length > 0 && code`<${join(items, ", ")}>`;
}

export function print(root: Code): Printed {
  const segments: Segment[] = [];
  let text = "";

  function visit(code: Code, around: Omit<Region, "code"> & { anchor: Range }): void {
    if (!code) return;
    if (typeof code === "string") return add({ text: code, source: around.anchor, role: "generated" });
    if ("text" in code) return add(code);
    if (!("code" in code)) return code.forEach((item) => visit(item, around));
    visit(code.code, {
      anchor: code.anchor ?? around.anchor,
      meaning: code.anchor ? code.meaning : around.meaning,
      role: around.role ?? code.role,
      isQuiet: around.isQuiet ?? code.isQuiet,
    });

    function add(piece: Piece): void {
      const { meaning, isQuiet } = around;
      const role = piece.role === "copy" ? (around.role ?? "copy") : piece.role;
      const last = segments.at(-1);
      const continues =
        role === "generated" &&
        last?.role === role &&
        last.source === piece.source &&
        last.meaning === meaning;
      const start = continues && last.isQuiet === isQuiet ? segments.pop()!.start : text.length;
      text += piece.text;
      segments.push({ start, end: text.length, source: piece.source, role, meaning, isQuiet });
    }
  }

  visit(root, { anchor: { start: 0, end: 0 } });
  return { text, segments };
}
