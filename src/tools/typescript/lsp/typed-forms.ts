import path from "node:path";
import { withSegments } from "../driver/cached-emitters.ts";
import { TypedCache } from "../driver/typed-cache.ts";
import { mayUseMacros } from "../may-use-macros.ts";
import { moduleNamer } from "../module-name.ts";
import type { TypedFile } from "../typed-file.ts";
import { loadFeatures } from "./load-features.ts";

/** Makes typed forms for an editor, and keeps them for the next time that it opens the project. */
export class TypedForms {
  readonly #root: string | undefined;
  readonly #nameOf = moduleNamer();

  constructor(root: string | undefined) {
    this.#root = root;
  }

  get #cache(): TypedCache {
    // The name stands where that of a tsconfig.json would, as `classy check` keeps other forms of the same files.
    return TypedCache.of(this.#root && path.join(this.#root, "lsp"));
  }

  of(file: string, source: string): TypedFile | undefined {
    if (!path.isAbsolute(file) || file.includes("/node_modules/") || !mayUseMacros(file, source))
      return undefined;
    const input = { file, source, moduleName: this.#nameOf(file) };
    const make = (): TypedFile | undefined => {
      const typed = loadFeatures().typeFile(file, source, true, input.moduleName);
      if (typed) this.#cache.set(input, typed);
      return typed;
    };
    const known = this.#cache.get(input);
    return known ? withSegments(known, make) : make();
  }

  save(): void {
    this.#cache.save();
  }
}
