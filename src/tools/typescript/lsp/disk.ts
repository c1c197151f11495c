import { type Dirent, type FSWatcher, lstatSync, readdirSync, realpathSync, statSync, watch } from "node:fs";
import path from "node:path";
import { foldersAbove } from "../folders-above.ts";
import { textOf } from "../text-of.ts";
import { normalised, placeIn } from "./document.ts";
import { reachedFolders } from "./reached-folders.ts";

export interface Change {
  readonly file: string;
  readonly kind: "created" | "changed" | "deleted";
  /** Set for the files that may hold a template. */
  readonly text?: string;
}

interface Listeners {
  /** Whether the editor reports the changes in a folder, so that we need not watch it. */
  isReported(folder: string): boolean;
  /** Is given the changes that we saw for ourselves. */
  onChanges(changes: Change[]): void;
  onFailure(message: string): void;
}

const FOLLOWED = /\.([cm]?[jt]sx?|json)$/;
const READ = /(\.[cm]?tsx?|\/package\.json|\/tsconfig[^/]*\.json)$/;
const SKIPPED = /^(node_modules$|\.)/;
const SETTLING_MILLISECONDS = 20;

/**
 * Finds the sources in some folders, and keeps up with them. It watches each folder that it reads: a recursive watch
 * would enter node_modules on Linux, and the libraries that avoid that hold a handle for each file.
 */
export class Disk {
  readonly #listeners: Listeners;
  readonly #files = new Set<string>();
  readonly #folders = new Map<string, FSWatcher | undefined>();
  /** The real path of each symbolic link among those. */
  readonly #links = new Map<string, string>();
  readonly #pending = new Set<string>();
  #hasFailed = false;

  constructor(listeners: Listeners) {
    this.#listeners = listeners;
  }

  /** Gives the files that it did not know. */
  add(folder: string): Change[] {
    return this.#folders.has(folder) || folder.includes("/node_modules/") ? [] : this.#readFolder(folder);
  }

  /** Looks again at a file or a folder that something has happened to. */
  refresh(place: string): Change[] {
    if (!this.#folders.has(path.posix.dirname(place))) return [];
    const kind = kindOf(place);
    if (kind === "file") {
      const links = [...this.#links].filter(([link, target]) => target === place && this.#files.has(link));
      return [place, ...links.map(([link]) => link)].flatMap((file) => this.#readFile(file));
    }
    // A folder may have been replaced, and a watcher stays with the old one.
    const lost = this.#drop(place);
    const found = kind === "folder" && !SKIPPED.test(path.basename(place)) ? this.#readFolder(place) : [];
    const deleted = lost.filter((file) => !this.#files.has(file));
    return [...deleted.map((file): Change => ({ file, kind: "deleted" })), ...found];
  }

  close(): void {
    for (const watcher of this.#folders.values()) watcher?.close();
  }

  #drop(place: string): string[] {
    if (!this.#folders.has(place)) return this.#files.delete(place) ? [place] : [];
    const isInside = (each: string): boolean => `${each}/`.startsWith(`${place}/`);
    for (const folder of [...this.#folders.keys()].filter(isInside)) {
      this.#folders.get(folder)?.close();
      this.#folders.delete(folder);
    }
    return [...this.#files].filter((file) => isInside(file) && this.#files.delete(file));
  }

  #readFolder(folder: string): Change[] {
    if (kindOf(folder) !== "folder") return [];
    const target = this.#noteLink(folder);
    if (target !== undefined && isCircle(folder, target)) return [];
    // An editor reports a change by the real path, and the server may know the file by a link's.
    const isReported = this.#listeners.isReported(folder) && !this.#isBehindLink(folder);
    this.#folders.set(folder, isReported ? undefined : this.#watch(folder));
    return entriesOf(folder).flatMap((entry) => {
      const place = placeIn(folder, entry.name);
      const isFolder = entry.isSymbolicLink() ? kindOf(place) === "folder" : entry.isDirectory();
      if (!isFolder) return this.#files.has(place) ? [] : this.#readFile(place);
      return SKIPPED.test(entry.name) ? [] : this.add(place);
    });
  }

  #isBehindLink(folder: string): boolean {
    return [...this.#links.keys()].some((link) => `${folder}/`.startsWith(`${link}/`));
  }

  #readFile(file: string): Change[] {
    if (!FOLLOWED.test(file)) return [];
    const kind = this.#files.has(file) ? "changed" : "created";
    this.#files.add(file);
    this.#noteLink(file);
    const text = READ.test(file) ? textOf(file) : undefined;
    const reached = text === undefined ? [] : reachedFolders(file, text).map(normalised);
    return [{ file, kind, text }, ...reached.flatMap((folder) => this.add(folder))];
  }

  /** Gives the real path of a symbolic link, and nothing for any other place. */
  #noteLink(place: string): string | undefined {
    const target = targetOf(place);
    if (target === undefined) this.#links.delete(place);
    else this.#links.set(place, target);
    return target;
  }

  #watch(folder: string): FSWatcher | undefined {
    try {
      const watcher = watch(folder, (_, name) => name && this.#notice(placeIn(folder, name)));
      return watcher.on("error", () => this.#notice(folder));
    } catch (error) {
      if (!this.#hasFailed)
        this.#listeners.onFailure(`Changes in ${folder} will be missed: ${String(error)}`);
      this.#hasFailed = true;
      return undefined;
    }
  }

  #notice(place: string): void {
    if (this.#pending.size === 0) setTimeout(() => this.#settle(), SETTLING_MILLISECONDS).unref();
    this.#pending.add(place);
  }

  #settle(): void {
    const changes = [...this.#pending].flatMap((place) => this.refresh(place));
    this.#pending.clear();
    if (changes.length > 0) this.#listeners.onChanges(changes);
  }
}

function kindOf(place: string): "file" | "folder" | undefined {
  try {
    return statSync(place).isDirectory() ? "folder" : "file";
  } catch {
    return undefined;
  }
}

function targetOf(place: string): string | undefined {
  try {
    return lstatSync(place).isSymbolicLink() ? normalised(realpathSync(place)) : undefined;
  } catch {
    return undefined;
  }
}

/** Whether a link leads back to a folder on the way to it. */
function isCircle(link: string, target: string): boolean {
  return foldersAbove(path.dirname(link)).some((above) => normalised(realpathSync(above)) === target);
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
