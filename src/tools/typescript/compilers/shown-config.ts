// TypeScript 7's API reads a tsconfig.json with no way to add options, so they are added to the text that it is shown.
import type * as Sync from "typescript-7/sync";
import type { Report } from "../report.ts";
import { textOf } from "../text-of.ts";

export interface ShownConfig {
  readonly file: string;
  readonly text: string | undefined;
  /** Moves a report back to the written text. As in tsc, one on an added option is at "compilerOptions". */
  placed(report: Report): Report;
}

/** A tsconfig.json may not hold these. */
const COMMAND_LINE_ONLY = ["watch", "ignoreConfig", "runExternalCode"];
const KEY = '"compilerOptions"';
const TOKEN = /"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?\*\/|\S/g;

interface Token {
  readonly text: string;
  readonly start: number;
  /** What closes each bracket around it, from the innermost. A bracket is not around itself. */
  readonly closers: string;
}

export function showConfig(ts: typeof Sync, configFile: string, options: object): ShownConfig {
  const file = configFile.replaceAll("\\", "/");
  const written = textOf(file);
  if (written === undefined) return { file, text: undefined, placed: (report) => report };
  const entries = Object.entries(options)
    .filter(([name]) => !COMMAND_LINE_ONLY.includes(name))
    .map(([name, value]: [string, unknown]) => [name, spelled(ts, name, value) ?? null] as const);
  // What is no object holds no options, and its errors are read from the file itself.
  const object = tokensOf(written)[0]!.text === "{" ? written : "{}";
  // A later value replaces an earlier one, but `null` replaces only that of a base.
  const text = entries.reduce(
    (kept, [name, value]) => (value === null ? withoutOption(kept, name) : kept),
    object,
  );
  const { offset, added } = additionTo(text, JSON.stringify(Object.fromEntries(entries)).slice(1, -1));

  function placed(report: Report): Report {
    const { start, end } = report.range;
    if (report.file !== file || start < offset) return report;
    if (start < offset + added.length) {
      const key = tokensOf(text).find(({ text, closers }) => text === KEY && closers === "}");
      return key
        ? { ...report, range: { start: key.start, end: key.start + KEY.length } }
        : { ...report, file: undefined };
    }
    return { ...report, range: { start: start - added.length, end: end - added.length } };
  }
  return { file, text: text.slice(0, offset) + added + text.slice(offset), placed };
}

/** The text need not be valid. The last token is empty, and stands at its end. */
function tokensOf(json: string): Token[] {
  const tokens: Token[] = [];
  let closers = "";
  for (const { 0: text, index: start } of json.matchAll(TOKEN)) {
    if (/^\/[/*]/.test(text)) continue;
    if (text === closers[0]) closers = closers.slice(1);
    tokens.push({ text, start, closers });
    if (text === "{" || text === "[") closers = (text === "{" ? "}" : "]") + closers;
  }
  return [...tokens, { text: "", start: json.length, closers }];
}

/** The tokens of the object that opens at an index, with both of its braces. */
function objectAt(tokens: readonly Token[], index: number): Token[] {
  const end = tokens.findIndex(({ closers }, other) => other > index && closers === tokens[index]!.closers);
  return tokens.slice(index, end < 0 ? undefined : end + 1);
}

function compilerOptionsIn(tokens: readonly Token[]): Token[] | undefined {
  const index = tokens.findLastIndex(
    ({ text, closers }, at) => text === "{" && closers === "}" && tokens[at - 2]?.text === KEY,
  );
  return index < 0 ? undefined : objectAt(tokens, index);
}

/** What to put where, so that these properties are the last of "compilerOptions". */
function additionTo(json: string, properties: string): { offset: number; added: string } {
  const tokens = tokensOf(json);
  const own = compilerOptionsIn(tokens);
  const text = own ? properties : `${KEY}:{${properties}}`;
  const object = own ?? objectAt(tokens, 0);
  const [last, end] = object.slice(-2) as [Token, Token];
  const comma = last.text === "{" || last.text === "," ? "" : ",";
  // A text that is cut short leaves brackets open.
  const unclosed = end.closers.slice(0, -object[0]!.closers.length - 1);
  return { offset: end.start, added: properties && `\n${unclosed}${comma}${text}` };
}

/** Blanks a property of "compilerOptions", so that nothing else moves. */
function withoutOption(json: string, name: string): string {
  const tokens = compilerOptionsIn(tokensOf(json)) ?? [];
  const own = tokens.filter(({ closers }) => closers === "}}");
  const key = own.find(({ text }, index) => text === `"${name}"` && own[index + 1]?.text === ":");
  if (!key) return json;
  const comma = own.find(({ text, start }) => text === "," && start > key.start);
  const end = comma ? comma.start + 1 : tokens.at(-1)!.start;
  return json.slice(0, key.start) + " ".repeat(end - key.start) + json.slice(end);
}

/** A parsed value, as a tsconfig.json writes it. */
function spelled(ts: typeof Sync, option: string, value: unknown): unknown {
  if (option === "lib" && Array.isArray(value))
    return value.map((file: string) => file.replace(/^lib\.|\.d\.ts$/g, ""));
  const choices: Record<string, Record<number, string> | undefined> = {
    // The enum has no ES5, which the parser still knows so as to refuse it, and names its last member twice.
    target: { ...ts.ScriptTarget, 1: "ES5", [ts.ScriptTarget.ESNext]: "ESNext" },
    module: ts.ModuleKind,
    moduleResolution: ts.ModuleResolutionKind,
    moduleDetection: ts.ModuleDetectionKind,
    newLine: ts.NewLineKind,
    jsx: ts.JsxEmit,
  };
  const name = typeof value === "number" ? choices[option]?.[value] : undefined;
  return (option === "jsx" ? name?.replace(/^React(?=.)/, "react-") : name) ?? value;
}
