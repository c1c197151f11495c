// Writes a method from the compiler's display of the one that it overrides, such as
// `(property) map: <U, T = any>(self: Box<T>, change: (value: T) => U) => Box<U>`.
import { spanOf, splitTokens } from "../../../compiler/parse/header.ts";
import { bracketChange, type Token, tokenize } from "../../../compiler/parse/tokens.ts";
import { escaped } from "./edits.ts";

export interface Signature {
  readonly name: string;
  readonly display: string;
}

interface Parts {
  readonly typeParameters: readonly Token[][];
  readonly parameters: readonly Token[][];
  readonly result: readonly Token[];
}

const THROW = '{ throw new Error("Not implemented") }';

/** What a compiler has cut short, or can only describe in the typed form's words. */
const UNSPEAKABLE = /\.\.\.(?![\w$[{])|__struct__|\w\$/;

/** For overloads, which no one signature describes. */
const ANY_SIGNATURE = "(self, ...args: any[]) => any";

/** An instance's methods take their types from the type class. */
export function instanceStub({ name, display }: Signature): string {
  const parameters = partsOf(display)?.parameters.map(nameOf) ?? ["...args"];
  return `${spelled(name)}(${parameters.join(", ")}) ${THROW}`;
}

/** `argumentsOf` gives the type arguments that the class passes to a parent of that name. */
export function overrideStub(
  { name, display }: Signature,
  isAbstract: boolean,
  argumentsOf: (parent: string) => readonly string[] | undefined,
): string {
  const text = partsOf(display) ? display : ANY_SIGNATURE;
  const {
    typeParameters,
    parameters: [receiver = [], ...parameters],
    result,
  } = partsOf(text)!;
  const fixed = fixedByReceiver(typeParameters, receiver.slice(2), argumentsOf);
  const print = (tokens: readonly Token[]): string => {
    const spaced = tokens.map((token, index) => {
      const gap = index > 0 && tokens[index - 1]!.end < token.start ? " " : "";
      return gap + (fixed.get(token.text) ?? token.text);
    });
    return spaced.join("").replace(/ \| undefined$/, (union) => (tokens[1]?.text === "?" ? "" : union));
  };

  const own = typeParameters.filter(([first]) => !fixed.has(first!.text)).map(print);
  const declared = parameters.map((tokens, index) =>
    UNSPEAKABLE.test(print(tokens))
      ? `${nameOf(tokens, index)}: any`
      : print(tokens).replace(/^[{[].*[}\]](?=\??:)/, nameOf(tokens, index)),
  );
  const returned = UNSPEAKABLE.test(print(result)) ? (isAbstract ? ": any" : "") : `: ${print(result)}`;
  const access = spelled(name) === name ? `.${name}` : `[${spelled(name)}]`;
  const body = isAbstract ? THROW : `{ return super${access}(${parameters.map(nameOf).join(", ")}) }`;
  const generics = own.length > 0 ? `<${own.join(", ")}>` : "";
  return escaped(`${spelled(name)}${generics}(${["this", ...declared].join(", ")})${returned} ${body}`);
}

/** The type parameters that the receiver decides: its own type, and those of its class. */
function fixedByReceiver(
  typeParameters: Parts["typeParameters"],
  type: readonly Token[],
  argumentsOf: (parent: string) => readonly string[] | undefined,
): Map<string, string> {
  const fixed = new Map<string, string>();
  const isDeclared = (token: Token | undefined): token is Token =>
    typeParameters.some(([name]) => name!.text === token?.text);
  if (isDeclared(type[0])) fixed.set(type[0].text, "this");
  const opening = type.findIndex(({ text }) => text === "<");
  if (opening === -1) return fixed;
  const given = argumentsOf(type[opening - 1]!.text);
  splitTokens(type.slice(opening + 1, -1), ",").forEach(([name], index) => {
    if (isDeclared(name)) fixed.set(name.text, given?.[index] ?? "any");
  });
  return fixed;
}

function partsOf(display: string): Parts | undefined {
  const tokens = [...tokenize(display, /^\(\w+\) /.exec(display)?.[0].length ?? 0)];
  const groups: Token[][] = [];
  let depth = 0;
  for (const token of tokens) {
    if (depth === 0) groups.push([]);
    groups.at(-1)!.push(token);
    depth += bracketChange(token, true);
  }
  const index = groups.findIndex(([first]) => first!.text === "(" || first!.text === "{");
  if (groups[index]?.[0]!.text !== "(" || /\(\+\d+ overloads?\)$/.test(display)) return undefined;
  const listIn = (group: Token[]): Token[][] =>
    splitTokens(group.slice(1, -1), ",").filter((item) => item.length > 0);
  const before = groups[index - 1];
  const { end } = spanOf(groups[index]);
  return {
    typeParameters: before?.[0]!.text === "<" ? listIn(before) : [],
    parameters: listIn(groups[index]),
    result: tokens.filter(({ start }) => start >= end).slice(1),
  };
}

function nameOf(tokens: readonly Token[], index: number): string {
  const isRest = tokens[0]!.text === ".";
  const first = tokens[isRest ? 3 : 0]!;
  return `${isRest ? "..." : ""}${first.kind === "word" ? first.text : `argument${index + 1}`}`;
}

function spelled(name: string): string {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) ? name : JSON.stringify(name);
}
