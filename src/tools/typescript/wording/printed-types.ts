// Rewrites the types that a compiler has printed, so that they name only what the user wrote.
import { listAt } from "./lists.ts";

export const WORD_WITH_DOLLAR = /(?<![\p{ID_Continue}$])\p{ID_Continue}+\$[\p{ID_Continue}$]*/gu;

/** The `pets.` or `import("./pets").` that ends a text, or else its end. */
const QUALIFIER = /(?<![\w$])(?:import\("[^()]*\)\.)?(?:[\w$]+\.)*$|$/;

const VERDICT = "boolean | string | void | { path?: PropertyKey[]; message: string }";

type Spelling = (...typeArguments: string[]) => string;

/** The shared types, each named without `classy$`. Any other is shown as its first type argument. */
const SHARED: Record<string, Spelling | undefined> = {
  Only: (owner, names) => `Pick<${owner}, ${names}>`,
  Omit: (owner, names) => (names === "never" ? owner : `Omit<${owner}, ${names}>`),
  Optional: (value) => `Partial<${value}>`,
  Input: input,
  RenamedInput: input,
  Given: (name) => `Record<${name}, unknown>`,
  Member: (owner, name) => `${owner}[${name}]`,
  Kind: (constructor, item) => `${constructor}<${item}>`,
  Deftype: (type) => `deftype<${type}>`,
  Present: (name) => `{ ${name.replace(/^"([\w$]+)"$/, "$1")}: {} }`,
  AllPresent: () => "unknown",
  ConstructorOf: () => "F",
  ItemOf: () => "unknown",
  Frozen: () => "never",
  Hint: () => "never",
  CheckResult: () => VERDICT,
  Verdict: () => VERDICT,
  Loose: () => "any",
  AnyFunction: () => "Function",
  // What the hooks of `@derive` are given is known to users by these names.
  ...Object.fromEntries(
    ["", "Product", "Sum", "Object", "Tuple", "Enumeration"].map((kind) => named(`${kind}Shape`)),
  ),
  ...Object.fromEntries(["Part", "Field", "Case"].map(named)),
};

/** The declarations of a definition, by what follows its name. Any other is shown as the name. */
const PARTS: Record<string, ((name: string, applied: string) => string) | undefined> = {
  Class: (name) => `typeof ${name}`,
  Statics: (name) => `typeof ${name}`,
  Functions: (name) => `typeof ${name}`,
  Link: (name) => `typeof ${name}`,
  Dispatch: (name) => `typeof ${name}.dispatch`,
  Input: (_, applied) => `Partial<${applied}>`,
  super: () => "super",
  Tag: (_, applied) => `${applied}["__struct__"]`,
};

function input(value: string, required = "never"): string {
  return `Partial<${value}>${required === "never" ? "" : ` & Pick<${value}, ${required}>`}`;
}

function named(name: string): [string, Spelling] {
  return [name, (instance) => (instance ? `${name}<${instance}>` : name)];
}

/** What is left of a class with no required field, and of the types that are shown as `unknown` or `never`. */
const EMPTY_PARTS = / & Pick<[^,]*, never>| & unknown\b| \| never\b|(?<==> )\((\w+) \| never\)/g;

/** `isGenerated` tells our names from the user's. `following` is the text that comes next, if this is a piece. */
export function respell(text: string, isGenerated: (name: string) => boolean, following = ""): string {
  let result = "";
  let offset = 0;
  for (const { 0: word, index } of text.matchAll(WORD_WITH_DOLLAR)) {
    if (index < offset || !isGenerated(word)) continue;
    const name = word === "classy$" ? /^classy\$(\.\w+)?/.exec(text.slice(index))![0] : word;
    const list = listAt(text, index + name.length, "<");
    const typeArguments = list?.items.map((item) => respell(item, isGenerated)) ?? [];
    const end = list?.end ?? index + name.length;
    const start = offset + text.slice(offset, index).search(QUALIFIER);
    const ownsMember = /^(\.|\[")/.test(text.slice(end, end + 2) || following);
    result += text.slice(offset, start) + spell(text.slice(start, index) + name, typeArguments, ownsMember);
    offset = end;
  }
  return offset === 0 ? text : (result + text.slice(offset)).replace(EMPTY_PARTS, "$1");
}

function spell(name: string, typeArguments: readonly string[], ownsMember: boolean): string {
  const shared = /^classy\$\.?(\w*)/.exec(name)?.[1];
  if (shared !== undefined) return SHARED[shared]?.(...typeArguments) ?? typeArguments[0] ?? "unknown";
  const [, stem = name, part = ""] = /^(.+?)(?:\$\d+)?\$(\w*)$/.exec(name) ?? [];
  const applied = typeArguments.length > 0 ? `${stem}<${typeArguments.join(", ")}>` : stem;
  return ownsMember ? applied : (PARTS[part]?.(stem, applied) ?? applied);
}

/** What makes a class nominal: `string & { "is Dog"(): void; }`, with one such object for each ancestor. */
const MARK = /(?:string)?(?:\s*&\s*)?\{\s*"is ((?:[^"\\]|\\.)*)"\((?:\)|_0)/;
const MARK_AHEAD = new RegExp(`^${MARK.source}`);

/** Replaces each tag's type. `spell` is given the tag of the class itself. */
export function respellTags(text: string, spell: (tag: string) => string): string {
  const found = MARK.exec(text);
  if (!found) return text;
  let [end, tag] = [found.index, ""];
  for (let next: RegExpExecArray | null = found; next; next = MARK_AHEAD.exec(text.slice(end))) {
    tag = next[1]!;
    end = listAt(text, text.indexOf("{", end), "{")!.end;
  }
  return text.slice(0, found.index) + spell(tag) + respellTags(text.slice(end), spell);
}

/** A `this` parameter that carries a check, and a member that only the checks read. */
const HIDDEN = /(?<=\()\s*this: classy\$|\s+(?:readonly )?(?:__classy__|parameters\$)\??: /;

/** What shows a sealed parent's type arguments to the check of an override. */
const CARRIER = /\s*&\s*(?=\{\s*given0\$: )/;

/** The `this` of a call by value, once its check has passed. */
export const PASSED_CHECK = /(?<=\()this: unknown(?:, |(?=\)))/g;

/** The end of a higher-kinded method's type parameters, or of the arguments that a call gives them. */
const WORKED_OUT = /, (?:Call\$ = 0>\(|0>\(this: )/;

/** The last type parameter of a method that returns an update, or the argument that a call gives it. */
export const VIA = /, (?:Via\$(?: = false)?|true|false)(?=>\(\s*this: classy\$Caller<)/g;

/** Leaves the type parameters that the method declares. The arguments of a call cannot be told apart, so all go. */
export function withoutWorkedOut(text: string): string {
  const found = WORKED_OUT.exec(text);
  if (!found) return text;
  const end = text.indexOf("(", found.index);
  const start = [...text.slice(0, end).matchAll(/</g)].find(
    ({ index }) => listAt(text, index, "<")!.end === end,
  )?.index;
  if (start === undefined) return text;
  const declared = found[0].includes("$") ? listAt(text, start, "<")!.items : [];
  const own = declared
    .filter((item) => !/^\w+\$ /.test(item))
    .map((item) => item.replace(/(?: extends classy\$Literal)? = (?:never|unknown|any)$/, ""));
  return (
    text.slice(0, start) + (own.length > 0 ? `<${own.join(", ")}>` : "") + withoutWorkedOut(text.slice(end))
  );
}

export function withoutHidden(text: string): string {
  const carrier = CARRIER.exec(text);
  if (carrier) {
    const { end } = listAt(text, carrier.index + carrier[0].length, "{")!;
    return withoutHidden(text.slice(0, carrier.index) + text.slice(end));
  }
  const found = HIDDEN.exec(text);
  if (!found) return text;
  const rest = text.slice(found.index);
  const [hidden = ""] = listAt(`(${rest}`, 0, "(")!.items;
  const after = rest.slice(rest.indexOf(hidden) + hidden.length).replace(/^(;|,\s*)/, "");
  return text.slice(0, found.index) + withoutHidden(after);
}
