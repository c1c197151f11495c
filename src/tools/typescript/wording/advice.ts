// Says what to write instead, for the compiler's errors that come from taking a class for a native one.
import { diagnose } from "../../../compiler/diagnostics/error.ts";
import { bracketChange, tokenize } from "../../../compiler/parse/tokens.ts";
import type { Report } from "../report.ts";
import { reportOf } from "../translate-reports.ts";
import type { GeneratedNames } from "./generated-names.ts";
import { declaredName, type KnownClasses } from "./known-classes.ts";

export const NO_SUCH_PROPERTY: readonly number[] = [2339, 2551];
export const NOT_A_CONSTRUCTOR = 2359;
const WRONG_THIS = 2684;

/** A line of a message that explains the inside of a tag's type or of `F<A>`, which means nothing to the user. */
const ABOUT_MARKS = /^\s.*(?:'(?:string & )?\{ "is [^"]*"\(|classy\$[aA]pplied)/;

/** The report on the user's text `source`, in the user's words. It is the same object if it has nothing of ours. */
export function reword<Item extends Report>(report: Item, source: string, names: GeneratedNames): Item {
  const failure = alwaysFails(report, source, names.classes);
  if (failure) return { ...report, ...failure, related: undefined };
  const tidied = names.tidyMessage(withoutMarks(report.text), source);
  const call =
    NO_SUCH_PROPERTY.includes(report.code) && dispatchFor({ ...report, text: tidied }, source, names.classes);
  const text = call ? `${tidied}\n  hint: a value is plain data, with no methods. Write ${call}.` : tidied;
  const related = report.related
    ?.filter((each) => tidied === report.text || !each.text.includes(`'"is `))
    .map((each) => reword(each, source, names));
  const isSame =
    text === report.text && (report.related ?? []).every((each, index) => each === related![index]);
  return isSame ? report : { ...report, text, related };
}

function alwaysFails(
  { file = "", code, text, range }: Report,
  source: string,
  classes: KnownClasses,
): Report | undefined {
  const written = source.slice(range.start, range.end).replace(/^\$\{\s*(.*?)\s*\}$/, "$1");
  if (code === NOT_A_CONSTRUCTOR && classes.has(declaredName(written, source))) {
    const operator = source.lastIndexOf("instanceof", range.start);
    const value = operandBefore(source, operator);
    return reportOf(file, diagnose("instanceof-class", range, { class: written, value }));
  }
  if (code === WRONG_THIS && text.includes("classy$Dispatched")) {
    const name = /[\p{ID_Continue}$]+/u.exec(source.slice(range.end))?.[0] ?? "method";
    return reportOf(file, diagnose("abstract-called", range, { class: written, name }));
  }
  return undefined;
}

/** For `discount.amount(x)`, the call `Discount.dispatch.amount(discount, x)`. */
function dispatchFor({ text, range }: Report, source: string, classes: KnownClasses): string | undefined {
  const name = source.slice(range.start, range.end);
  const type = [...text.split("\n")[0]!.matchAll(/'([^']*)'/g)].find(([, each]) => each !== name)?.[1];
  const members = classesIn(type ?? "");
  if (!members.every((member) => classes.has(member))) return undefined;
  // A union is dispatched on through an ancestor that all its members have.
  const [first, ...others] = members.map((member) => classes.lineage(member));
  const owner = first!.find(
    (each) => others.every((lineage) => lineage.includes(each)) && classes.dispatches(each, name),
  );
  if (!owner) return undefined;
  const receiver = operandBefore(source, source.slice(0, range.start).search(/[?!]?\.\s*$/));
  return `${owner}.dispatch.${name}(${[receiver, argumentsAt(source, range.end) || []].flat().join(", ")})`;
}

/** The names in a union. The type of a spread is known by its tag. */
function classesIn(type: string): string[] {
  const tag = /^\{[^{]*? __struct__: "?([\w$]+)/.exec(type)?.[1];
  return tag ? [tag] : withoutTypeArguments(type.replace(/Readonly<([\w$]+)>/g, "$1")).split(" | ");
}

function withoutTypeArguments(type: string): string {
  const shorter = type.replace(/<(?:[^<>]|=>)*(?<!=)>/g, "");
  return shorter === type ? type : withoutTypeArguments(shorter);
}

/** The chain of names, calls and indexes that ends at `end`, if it is simple enough to repeat. */
function operandBefore(source: string, end: number): string {
  const line = source.slice(0, end).trimEnd().split("\n").at(-1)!;
  const chain = /(?<![\w$.)\]])[\p{ID_Start}$_](?:[\p{ID_Continue}$!]|\??\.|\([^()]*\)|\[[^[\]]*\])*$/u;
  return chain.exec(line)?.[0] ?? "value";
}

function argumentsAt(source: string, offset: number): string {
  if (source[offset] !== "(") return "";
  let depth = 0;
  for (const token of tokenize(source, offset)) {
    if (token.followsLineBreak) break;
    if ((depth += bracketChange(token, false)) === 0) return source.slice(offset + 1, token.start).trim();
  }
  return "…";
}

/** Ends a message where it would go on to compare what only the typed form has. */
function withoutMarks(text: string): string {
  const lines = text.split("\n");
  const first = lines.findIndex((line) => ABOUT_MARKS.test(line));
  if (first === -1) return text;
  const depthOf = (line: string): number => line.search(/\S/);
  const end = lines.findIndex((line, index) => index > first && depthOf(line) < depthOf(lines[first]!));
  const kept = [
    ...lines.slice(0, first),
    ...(end === -1 ? [] : withoutMarks(lines.slice(end).join("\n")).split("\n")),
  ];
  const missing = /'"is (.*?)"'/.exec(text)?.[1];
  const needsHint = missing !== undefined && !kept.some((line) => line.startsWith("  hint: "));
  const hint = `  hint: only a value with the tag of ${missing} or of a subclass fits. The same fields are not enough.`;
  return [...kept, ...(needsHint ? [hint] : [])].join("\n");
}
