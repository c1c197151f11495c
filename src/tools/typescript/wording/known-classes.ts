/**
 * The classes of a project and of its libraries, read by name from typed forms and declarations. It serves the
 * hints, which must be the same where no checker can be asked, so a namesake can at worst mislead a hint.
 */
export class KnownClasses {
  readonly #texts: () => Iterable<string>;

  constructor(texts: () => Iterable<string>) {
    this.#texts = texts;
  }

  has(name: string): boolean {
    return this.#read(name).length > 0;
  }

  /** The class and its ancestors, the nearest first. */
  lineage(name: string): string[] {
    const lineage = new Set([name]);
    for (const each of lineage) {
      for (const text of this.#read(each)) {
        const parents = new RegExp(`type ${stem(each)}\\$Parent\\d+ = [^;]*?typeof \\(?([\\w$.]+)`, "g");
        for (const [, parent] of text.matchAll(parents)) lineage.add(declaredName(parent!, text));
      }
    }
    return [...lineage];
  }

  /** Whether `dispatch` has the method, by its own declaration or an ancestor's. */
  dispatches(name: string, method: string): boolean {
    return this.lineage(name).some((each) => this.#read(each).some((text) => declares(text, each, method)));
  }

  #read(name: string): string[] {
    if (!/^[\p{ID_Continue}$]+$/u.test(name)) return [];
    const declaration = new RegExp(`class ${stem(name)}\\$Functions `);
    return [...this.#texts()].filter((text) => declaration.test(text));
  }
}

function stem(name: string): string {
  return `${escaped(name)}(?:\\$\\d+)?`;
}

/** The text, for use in a regular expression. */
export function escaped(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
}

function declares(text: string, name: string, method: string): boolean {
  const functions = new RegExp(`class ${stem(name)}\\$Functions [^]*?type ${stem(name)}\\$Input`).exec(
    text,
  )?.[0];
  const declaration = `(?<![\\w$]|private (?:async )?\\*?)${escaped(method)}(?:<.*>)?\\(\\s*(?:this: \\S+ )?self\\$?:`;
  return new RegExp(declaration).test(functions ?? "");
}

/** The `Dog` of `pets.Dog`, and of `Hound` in a text that imports `Dog as Hound`. */
export function declaredName(written: string, text: string): string {
  const name = written.slice(written.lastIndexOf(".") + 1);
  return new RegExp(`import [^;"']*?([\\w$]+) as ${escaped(name)}\\s*[,}]`).exec(text)?.[1] ?? name;
}
