import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { mayUseMacros } from "../may-use-macros.ts";
import { moduleNamer } from "../module-name.ts";
import { CHECKS_FILE } from "../standalone.ts";
import type { TypedFile } from "../typed-file.ts";
import { cacheFileOf, readCache, writeCache } from "./cache-file.ts";
import type { Emitters } from "./emitters.ts";

/** A typed form depends on nothing but the file's path, its module name, its text, and our own code. */
interface Entry {
  readonly moduleName: string;
  /** Without the segments, which outweigh the rest and are needed only to place an error or write a map. */
  readonly typed: Omit<TypedFile, "segments"> & Partial<TypedFile>;
}

const require = createRequire(import.meta.url);
// CommonJS, since a compiler asks for a file's text and waits.
const EMITTERS = "./emitters.cjs";
const load = (): Emitters => (require(EMITTERS) as { emitters: Emitters }).emitters;

/** By tsconfig.json. Watching checks again and again. */
const remembered = new Map<string | undefined, Map<string, Entry>>();

/** Runs with emitters that reuse the typed forms of the project's last run, and keeps those of this one. */
export function withCachedEmitters<Result>(
  configFile: string | undefined,
  run: (emitters: Emitters) => Result,
): Result {
  const cacheFile = configFile && cacheFileOf(configFile);
  const known = remembered.get(configFile) ?? (cacheFile ? readCache<Entry>(cacheFile, stamp()) : undefined);
  const used = new Map<string, Entry>();
  const nameOf = moduleNamer();

  function typeFile(file: string, source: string): TypedFile | undefined {
    if (!mayUseMacros(file, source)) return undefined;
    const moduleName = nameOf(file);
    const make = (): TypedFile | undefined => load().typeFile(file, source, moduleName);
    const entry = used.get(file) ?? known?.get(file);
    if (entry?.typed.source === source && entry.moduleName === moduleName) {
      used.set(file, entry);
      return withSegments(entry, () => make()!);
    }
    const typed = make();
    if (typed) used.set(file, { moduleName, typed });
    return typed;
  }

  const result = run({ typeFile, transform: (...args) => load().transform(...args) });
  remembered.set(configFile, used);
  const isSame = used.size === known?.size && [...used].every(([file, entry]) => known.get(file) === entry);
  if (cacheFile && !isSame) {
    const stored = [...used].map(
      ([file, { moduleName, typed }]) =>
        [file, { moduleName, typed: { ...typed, segments: undefined } }] as const,
    );
    writeCache(cacheFile, stamp(), new Map(stored));
  }
  return result;
}

function withSegments({ typed }: Entry, remake: () => TypedFile): TypedFile {
  let { segments } = typed;
  return {
    ...typed,
    get segments() {
      return (segments ??= remake().segments);
    },
  };
}

/** The entry names its chunks by the hash of their contents, so its text changes with any of our code. */
function stamp(): string {
  const parser = require("@babel/parser/package.json") as { version: string };
  return [CHECKS_FILE, parser.version, readFileSync(require.resolve(EMITTERS), "utf8")].join("\n");
}
