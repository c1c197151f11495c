import examples from "examples:../examples";

/** A program that the picker lists. */
export interface Entry {
  readonly key: string;
  readonly title: string;
  source: string;
  /** False for a program from a link, until the user asks for a run. No edit changes it. */
  isTrusted: boolean;
}

const STORAGE_KEY = "classy.macro playground";

/**
 * The examples, and the drafts: each program that was typed or opened in this tab. A draft is stored at every key,
 * without waiting, so no way of leaving the page can lose it.
 */
export class Shelf {
  readonly examples = examples.map((each): Entry => ({ ...each, key: each.title, isTrusted: true }));
  readonly drafts = readDrafts();

  find(key: unknown): Entry | undefined {
    return [...this.examples, ...this.drafts].find((entry) => entry.key === key);
  }

  /** A link to a program that is here already opens that one. */
  receive(source: string): Entry {
    const known = [...this.examples, ...this.drafts].find((entry) => entry.source === source);
    return known ?? this.add("Linked program", source, false);
  }

  /** Gives the entry that now has this text, which is a new one for an example. */
  edit(entry: Entry, source: string): Entry {
    if (!this.drafts.includes(entry)) return this.add("Your program", source, true);
    entry.source = source;
    this.store();
    return entry;
  }

  trust(entry: Entry): void {
    entry.isTrusted = true;
    this.store();
  }

  private add(name: string, source: string, isTrusted: boolean): Entry {
    const earlier = this.drafts.filter(({ title }) => title.startsWith(name)).length;
    const title = earlier > 0 ? `${name} ${earlier + 1}` : name;
    // The browser's history may outlive the storage, and must not then name another draft.
    const entry = { key: `${title} ${Date.now()}`, title, source, isTrusted };
    this.drafts.push(entry);
    this.store();
    return entry;
  }

  private store(): void {
    try {
      // If the new text does not fit, the old must not be taken for it.
      sessionStorage.removeItem(STORAGE_KEY);
      sessionStorage.setItem(STORAGE_KEY, JSON.stringify(this.drafts));
    } catch {
      // Storage is full or turned off. The address still has the program as of the last pause.
    }
  }
}

function readDrafts(): Entry[] {
  try {
    return JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "[]") as Entry[];
  } catch {
    return [];
  }
}
