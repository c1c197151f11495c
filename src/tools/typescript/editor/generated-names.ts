import type { TypedFile } from "../typed-file.ts";

const WORD_WITH_DOLLAR = /(?<![\p{ID_Continue}$])\p{ID_Continue}+\$[\p{ID_Continue}$]*/gu;
const ALWAYS_OURS = /^(classy\$.*|Classy(Checks|Instances|Problem)|__classy__|This\$)$/;
/** The declarations of a definition, which a library publishes with it. */
const PUBLISHED = /^(.+?)(?:\$\d+)?\$(Class|Dispatch|Fields|Functions|Input|Link|Methods|Type)$/;

export function mentions(text: string, word: string): boolean {
  return text.includes(word) && wordPattern(word).test(text);
}

export function wordPattern(word: string): RegExp {
  return new RegExp(`(?<![\\w$])${word.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")}(?![\\w$])`, "g");
}

/**
 * Tells the names of the typed forms from the user's. The shape of a name cannot, since `form$Input` may be either.
 * Each method takes the text of the file that the user is in, whose own words are never hidden.
 */
export class GeneratedNames {
  readonly #learnt = new Set<string>();

  learn({ text, source }: TypedFile): void {
    const written = new Set(source.match(WORD_WITH_DOLLAR));
    // A name that ends in `$` is local to its template, and is a common spelling elsewhere.
    for (const word of text.match(WORD_WITH_DOLLAR) ?? [])
      if (!written.has(word) && !word.endsWith("$")) this.#learnt.add(word);
  }

  has(name: string, source: string): boolean {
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
    return text.replace(WORD_WITH_DOLLAR, (word, offset: number) => {
      if (!this.has(word, source)) return word;
      if (word === "This$") return "This";
      const [, stem = "", part] = /^(.+?)(?:\$\d+)?\$(\w+)$/.exec(word) ?? [];
      // These have no other name.
      if (!part || stem === "classy" || part === "Input" || part === "Link") return word;
      const isOwner = (text[offset + word.length] ?? following[0]) === ".";
      if (isOwner) return stem;
      if (part === "Class" || part === "Functions") return `typeof ${stem}`;
      if (part === "Dispatch") return `typeof ${stem}.dispatch`;
      return part === "Fields" || part === "Type" || part === "Methods" ? stem : word;
    });
  }
}
