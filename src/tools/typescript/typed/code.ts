import type { ErrorCode, MessageValues } from "../../../compiler/diagnostics/error.ts";
import type { Range } from "../../../compiler/diagnostics/range.ts";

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
  /** The name in an access that only an editor's own questions reach. See probe.ts. */
  | "probe"
  | "generated";

/** What an error in generated text means to the user. */
export interface Meaning {
  readonly code?: ErrorCode;
  readonly values: MessageValues;
  /** Set where what is a warning elsewhere can only be wrong. */
  readonly severity?: "error";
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
  const parts: Code[] = [strings[0]];
  for (let index = 0; index < inserted.length; index++) {
    const item = inserted[index];
    const last = parts.length - 1;
    // Most of what is inserted is plain text, and joining that here leaves far less to print.
    if (item && typeof item !== "string") parts.push(item, strings[index + 1]);
    else parts[last] = `${parts[last] as string}${item || ""}${strings[index + 1]}`;
  }
  return parts.length === 1 ? parts[0] : parts;
}

export function join(items: readonly Code[], separator: string): Code {
  return items.map((item, index) => (index > 0 ? code`${separator}${item}` : item));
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

/** What the regions around a piece of code say of it. */
type Setting = Omit<Region, "code"> & { readonly anchor: Range };

export function print(root: Code): Printed {
  const segments: (Segment & { end: number })[] = [];
  let text = "";

  function add(added: string, source: Range, role: Role, { meaning, isQuiet }: Setting): void {
    const start = text.length;
    text += added;
    const last = segments.at(-1);
    const continues = role === "generated" && last?.role === role && last.source === source;
    if (continues && last.meaning === meaning && last.isQuiet === isQuiet) last.end = text.length;
    else segments.push({ start, end: text.length, source, role, meaning, isQuiet });
  }

  function visit(code: Code, around: Setting): void {
    if (!code) return;
    if (typeof code === "string") return add(code, around.anchor, "generated", around);
    if (isList(code)) return code.forEach((item) => visit(item, around));
    if ("text" in code)
      return add(code.text, code.source, code.role === "copy" ? (around.role ?? "copy") : code.role, around);
    visit(code.code, {
      anchor: code.anchor ?? around.anchor,
      meaning: code.anchor ? code.meaning : around.meaning,
      role: around.role ?? code.role,
      isQuiet: around.isQuiet ?? code.isQuiet,
    });
  }

  visit(root, { anchor: { start: 0, end: 0 } });
  return { text, segments };
}

const isList: (code: Code) => code is readonly Code[] = Array.isArray;
