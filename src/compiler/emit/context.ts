import type { Module } from "../module/module.ts";
import type { ResolvedOptions } from "../options.ts";
import type { Code } from "./code.ts";

export interface FileInfo {
  /** As the host gives it: absolute or relative. */
  readonly filename: string;
  /** The host's working directory. */
  readonly root?: string;
  /** Gives the file's package and its path there, as `shop:src/order.ts`, if the host can find them. */
  readonly placeInPackage?: (file: FileInfo) => string | undefined;
  /** What to import shared helpers from, for a bundler that must not take them for an external package. */
  readonly helpersFrom?: string;
  /** For a development server: an expression for the function that becomes `isStale` on the module's origin. */
  readonly staleTest?: string;
}

/** What the emitters of one module share. */
export interface Context {
  readonly module: Module;
  readonly options: ResolvedOptions;
  readonly file: FileInfo;
  /** The helpers that the output calls so far. */
  readonly helpers: Set<string>;
  /** Function declarations for the top level, by name. They go beside the helpers. */
  readonly declarations: Map<string, string>;
  /** Every word of the source that holds a `$`, and every name generated so far, with the last number put after it. */
  readonly takenNames: Map<string, number>;
}

/** What a site becomes. */
export interface Emitted {
  /** Binds as tightly as a call does. It is a bare object literal only where the site has a `statement`. */
  readonly expression: Code;
  /** To go before `site.statement`. */
  readonly statements: readonly Code[];
  /** To go after it. */
  readonly following?: readonly Code[];
}

export function newContext(module: Module, options: ResolvedOptions, file: FileInfo): Context {
  const words = module.source.match(/[\w$]+/g) ?? [];
  return {
    module,
    options,
    file,
    helpers: new Set(),
    declarations: new Map(),
    takenNames: new Map(words.filter((word) => word.includes("$")).map((word) => [word, 1])),
  };
}

/** A new name such as `Dog$sound`, from two parts or more, that nothing in the file uses. */
export function uniqueName({ takenNames, module }: Context, ...parts: string[]): string {
  const joined = parts.join("$").replace(/[^\w$]/gu, "_");
  const base = /^\d/.test(joined) || joined.startsWith(module.prefix) ? `_${joined}` : joined;
  let name = base;
  let number = takenNames.get(base) ?? 1;
  while (takenNames.has(name)) name = `${base}$${++number}`;
  takenNames.set(name, 1).set(base, number);
  return name;
}
