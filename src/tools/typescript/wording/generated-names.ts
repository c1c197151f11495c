import type { TypedFile } from "../typed-file.ts";
import { escaped, KnownClasses } from "./known-classes.ts";
import {
  PASSED_CHECK,
  respell,
  respellTags,
  VIA,
  withoutHidden,
  withoutWorkedOut,
  WORD_WITH_DOLLAR,
} from "./printed-types.ts";

const ALWAYS_OURS =
  /^(classy\$.*|Classy(Checks|Constructors|Instances|Kind|Modes|Overrides|Problem)|__classy__|(This|self)\$)$/;
/** Ours in a printed type, even from a library that has not been read. */
const PRINTED = /^\p{Lu}.*\$(Fields|Functions)$/u;
/** The declarations of a definition, which a library publishes with it. */
const PUBLISHED = /^(.+?)(?:\$\d+)?\$(Class|Dispatch|Fields|Functions|Input|Link|Methods|Type|Written)$/;
/** What the package's own `HasInstance` and `Kind` are made of. */
const DEFINITION = /(\btype (?:HasInstance|Kind)<.*?>) = .*\b(?:classy\$|ClassyKind).*/;

export function mentions(text: string, word: string): boolean {
  return text.includes(word) && wordPattern(word).test(text);
}

export function wordPattern(word: string): RegExp {
  return new RegExp(`(?<![\\w$])${escaped(word)}(?![\\w$])`, "g");
}

/**
 * Tells the names of the typed forms from the user's. The shape of a name cannot, since `form$Input` may be either.
 * Each method takes the text of the file that the user is in, whose own words are never hidden.
 */
export class GeneratedNames {
  readonly classes = new KnownClasses(() => this.#allTexts());
  readonly #learnt = new Set<string>();
  /** Those that end in `$`. Each is local to its template, and is a common spelling elsewhere. */
  readonly #locals = new Set<string>();
  readonly #texts = new Map<string, string>();
  readonly #findMore: (names: GeneratedNames) => void;

  /** `findMore` teaches it the files that it has not been given. It is called only once a name is in doubt. */
  constructor(findMore: (names: GeneratedNames) => void = () => {}) {
    this.#findMore = findMore;
  }

  learn(file: string, { text, source }: Pick<TypedFile, "text" | "source">): void {
    this.#texts.set(file, text);
    const written = new Set(source.match(WORD_WITH_DOLLAR));
    for (const word of text.match(WORD_WITH_DOLLAR) ?? [])
      if (!written.has(word)) (word.endsWith("$") ? this.#locals : this.#learnt).add(word);
  }

  /** Takes a declaration file, and says whether it declares a class or a type class. */
  learnLibrary(file: string, text: string): boolean {
    if (!/\btype classy\$/.test(text)) return false;
    this.#texts.set(file, text);
    for (const word of text.match(WORD_WITH_DOLLAR) ?? []) {
      const stem = /^(.+?(?:\$\d+)?)\$\w+$/.exec(word)?.[1];
      if (stem && text.includes(`${stem}$Link`)) this.#learnt.add(word);
    }
    return true;
  }

  #allTexts(): Iterable<string> {
    this.#findMore(this);
    return this.#texts.values();
  }

  has(name: string, source: string): boolean {
    if (name.includes("$")) this.#findMore(this);
    const stem = PUBLISHED.exec(name)?.[1];
    const isOurs = ALWAYS_OURS.test(name) || this.#learnt.has(name) || (stem && mentions(source, stem));
    return Boolean(isOurs) && !mentions(source, name);
  }

  occurIn(text: string, source: string): boolean {
    return (text.match(WORD_WITH_DOLLAR) ?? []).some((word) => this.has(word, source));
  }

  /** Makes a test for the entries of one list, such as the completions. `typed` is the form of the user's file. */
  hiddenAmong(names: readonly string[], source: string, typed?: TypedFile): (name: string) => boolean {
    const listed = new Set(names);
    return (name) => {
      const stem = PUBLISHED.exec(name)?.[1];
      const isOfLibrary = stem !== undefined && listed.has(stem) && listed.has(`${stem}$Class`);
      const isLocal = typed && (name === "self" || name.endsWith("$")) && mentions(typed.text, name);
      return isOfLibrary || isLocal ? !mentions(source, name) : this.has(name, source);
    };
  }

  /** Text for the user to read, with `Dog` for `Dog$Fields`. `following` is the text after it, if it is a piece. */
  tidy(text: string, source: string, following = ""): string {
    const isGenerated = (word: string): boolean =>
      this.has(word, source) || ((this.#locals.has(word) || PRINTED.test(word)) && !mentions(source, word));
    const written = withoutHidden(withoutWorkedOut(text.replace(DEFINITION, "$1").replace(VIA, "")));
    const shown = respell(
      respellTags(written, () => "string"),
      isGenerated,
      following,
    );
    return source.includes("this: unknown") ? shown : shown.replace(PASSED_CHECK, "");
  }

  /** The same for an error, which may be that a string is not a tag. */
  tidyMessage(text: string, source: string): string {
    return this.tidy(
      respellTags(text, (tag) => `${tag.slice(tag.lastIndexOf("/") + 1)}["__struct__"]`),
      source,
    );
  }
}
