import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { CHECKS_FILE } from "../checks-folder.ts";
import type { TypedFile } from "../typed-file.ts";
import { cacheFileOf, readCache, writeCache } from "./cache-file.ts";

/** All that a typed form depends on, besides our own code. */
export interface Input {
  readonly file: string;
  readonly source: string;
  readonly moduleName: string;
}

/** The segments outweigh the rest and are needed only to place an error or write a map, so they may be left out. */
export type Summary = Omit<TypedFile, "segments"> & Partial<TypedFile>;

interface Entry {
  readonly moduleName: string;
  readonly typed: Summary;
}

const require = createRequire(import.meta.url);
const caches = new Map<string | undefined, TypedCache>();

/** The typed forms of one project's files, kept from one run to the next. */
export class TypedCache {
  readonly #file: string | undefined;
  readonly #entries: Map<string, Entry>;
  readonly #used = new Set<string>();
  #isChanged = false;

  static of(configFile: string | undefined): TypedCache {
    if (!caches.has(configFile))
      caches.set(configFile, new TypedCache(configFile && cacheFileOf(configFile)));
    return caches.get(configFile)!;
  }

  private constructor(file: string | undefined) {
    this.#file = file;
    this.#entries = file ? readCache(file, stamp()) : new Map();
  }

  get({ file, source, moduleName }: Input): Summary | undefined {
    const entry = this.#entries.get(file);
    if (entry?.typed.source !== source || entry.moduleName !== moduleName) return undefined;
    this.#used.add(file);
    return entry.typed;
  }

  set(input: Input, typed: Summary): void {
    // An entry that only gains its segments is the same on disk.
    if (!this.get(input)) this.#isChanged = true;
    this.#entries.set(input.file, { moduleName: input.moduleName, typed });
    this.#used.add(input.file);
  }

  /** Ends a run, and forgets the files that it did not ask for. */
  save(): void {
    const unused = [...this.#entries.keys()].filter((file) => !this.#used.has(file));
    for (const file of unused) this.#entries.delete(file);
    if (this.#file && (this.#isChanged || unused.length > 0)) {
      const stored = [...this.#entries].map(
        ([file, { moduleName, typed }]) => [file, { moduleName, typed: withoutSegments(typed) }] as const,
      );
      writeCache(this.#file, stamp(), new Map(stored));
    }
    this.#used.clear();
    this.#isChanged = false;
  }
}

export function withoutSegments(typed: Summary): Summary {
  return { ...typed, segments: undefined };
}

/** The entry names its chunks by the hash of their contents, so its text changes with any of our code. */
export function stamp(): string {
  return [CHECKS_FILE, readFileSync(require.resolve("./emitters.cjs"), "utf8")].join("\n");
}
