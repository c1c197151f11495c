import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { foldersAbove } from "../folders-above.ts";

/** Files that a compiler is to see as if they had been written, also through the links of a workspace. */
export class Unwritten {
  readonly #texts = new Map<string, string>();
  readonly #folders = new Set<string>();
  readonly #realPaths = new Map<string, string>();

  add(file: string, text: string): void {
    this.#texts.set(this.#realPathOf(file), text);
    for (const folder of foldersAbove(path.dirname(this.#realPathOf(file)))) this.#folders.add(folder);
  }

  textOf(file: string): string | undefined {
    return this.#texts.get(this.#realPathOf(file));
  }

  hasFolder(folder: string): boolean {
    return this.#folders.has(this.#realPathOf(folder));
  }

  /** Gives nothing for a file that is not one of these. */
  realPathOf(file: string): string | undefined {
    return this.textOf(file) === undefined ? undefined : this.#realPathOf(file).replaceAll("\\", "/");
  }

  #realPathOf(given: string): string {
    const place = path.resolve(given);
    if (!this.#realPaths.has(place)) {
      const above = path.dirname(place);
      const isThere = above === place || existsSync(place);
      this.#realPaths.set(
        place,
        isThere ? realpathSync(place) : path.join(this.#realPathOf(above), path.basename(place)),
      );
    }
    return this.#realPaths.get(place)!;
  }
}
