import { type Dirent, readdirSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import type { Observer } from "../compilers/compiler.ts";
import { foldersAbove } from "../folders-above.ts";

const SOURCE = /\.([cm]?[jt]sx?|json)$/;

/** All that one run asked of the disk, with the answers, so as to tell whether another run would differ. */
export class Dependencies implements Observer {
  readonly #states = new Map<string, string>();
  readonly #listings = new Map<string, readonly string[]>();
  readonly #written = new Set<string>();

  consulted(place: string): void {
    const resolved = path.resolve(place);
    if (!this.#states.has(resolved)) this.#states.set(resolved, stateOf(resolved));
  }

  listed(place: string, isRecursive: boolean): void {
    const folder = path.resolve(place);
    this.consulted(folder);
    const entries = entriesOf(folder);
    if (!this.#listings.has(folder)) this.#listings.set(folder, entries.map(labelOf));
    for (const entry of isRecursive ? entries : [])
      if (entry.isDirectory()) this.listed(path.join(folder, entry.name), true);
  }

  /** What the run itself wrote or removed must not set off another. */
  wrote(files: readonly string[]): void {
    for (const place of files.flatMap((file) => foldersAbove(path.resolve(file)))) {
      this.#written.add(place);
      if (this.#states.has(place)) this.#states.set(place, stateOf(place));
    }
  }

  hasChanged(): boolean {
    if ([...this.#states].some(([place, state]) => stateOf(place) !== state)) return true;
    // A content mapper brings in files of other kinds.
    const files = [...this.#states].filter(([, state]) => state !== MISSING && state !== FOLDER);
    const extensions = new Set(files.map(([file]) => path.extname(file)));
    return [...this.#listings].some(([folder, before]) => {
      const matters = (label: string): boolean =>
        (label.endsWith("/") || SOURCE.test(label) || extensions.has(path.extname(label))) &&
        !this.#written.has(path.resolve(folder, label));
      return entriesOf(folder).map(labelOf).filter(matters).join() !== before.filter(matters).join();
    });
  }

  /** Each folder in which a change may matter, with the names to listen for there. `undefined` stands for all. */
  folders(): Map<string, Set<string> | undefined> {
    const folders = new Map<string, Set<string> | undefined>();
    const add = (place: string): void => {
      const [folder, name] = [path.dirname(place), path.basename(place)];
      if (folder === place) return;
      if (!folders.has(folder)) add(folder);
      folders.set(folder, (folders.get(folder) ?? new Set<string>()).add(name));
    };
    for (const [place, state] of this.#states) {
      add(place);
      if (state !== MISSING) add(realPathOf(place));
    }
    for (const folder of this.#listings.keys()) folders.set(folder, undefined);
    return folders;
  }
}

const [MISSING, FOLDER] = ["missing", "folder"];

function stateOf(place: string): string {
  try {
    const stats = statSync(place, { throwIfNoEntry: false });
    if (!stats) return MISSING;
    return stats.isDirectory() ? FOLDER : `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  } catch {
    return MISSING;
  }
}

function realPathOf(place: string): string {
  try {
    return realpathSync.native(place);
  } catch {
    return place;
  }
}

/** Without those that the patterns of a tsconfig.json skip. */
function entriesOf(folder: string): Dirent[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    return entries.filter(({ name }) => name !== "node_modules" && !name.startsWith("."));
  } catch {
    return [];
  }
}

function labelOf(entry: Dirent): string {
  return entry.isFile() ? entry.name : `${entry.name}/`;
}
