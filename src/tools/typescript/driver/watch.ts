import { type FSWatcher, readdirSync, statSync, watch } from "node:fs";
import path from "node:path";

export interface Watched {
  /** The folder in which a new file may join the project. */
  readonly root: string;
  readonly inputs: readonly string[];
  /** What the run wrote, which must not set off another. */
  readonly outputs: readonly string[];
}

const SETTLING_MILLISECONDS = 100;
const SOURCE = /\.([cm]?[jt]sx?|json)$/;

/** Runs now, and again whenever a source file appears, changes or goes. Never returns. */
export function watchProject(run: (isFirst: boolean) => Watched): Promise<never> {
  let watchers: FSWatcher[] = [];
  let timer: NodeJS.Timeout | undefined;

  return new Promise((_, reject) => {
    function runAndWatch(isFirst: boolean): void {
      const started = Date.now();
      const { root, inputs, outputs } = run(isFirst);
      const own = inputs
        .map((file) => path.resolve(file))
        .filter((file) => !file.includes(`${path.sep}node_modules${path.sep}`));
      const written = new Set(outputs.map((file) => path.resolve(file)));
      const folders = new Set([...foldersIn(root), ...own.map((file) => path.dirname(file))]);

      const schedule = (): void => {
        clearTimeout(timer);
        timer = setTimeout(() => attempt(false), SETTLING_MILLISECONDS);
      };
      const matters = (file: string): boolean =>
        !written.has(file) &&
        (SOURCE.test(file) || (isSourceFolder(file) ? !folders.has(file) : folders.has(file)));
      for (const watcher of watchers) watcher.close();
      watchers = [...folders].filter(isSourceFolder).map((folder) =>
        watch(folder, (_, name) => {
          if (name === null || matters(path.join(folder, name))) schedule();
        }).on("error", schedule),
      );
      // Nothing was listening while the run was reading.
      const isNewer = (file: string): boolean => {
        const changed = statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? 0;
        return started <= changed && changed <= Date.now() && !written.has(file);
      };
      if ([...folders].some((folder) => sourcesIn(folder).some(isNewer))) schedule();
    }

    function attempt(isFirst: boolean): void {
      try {
        runAndWatch(isFirst);
      } catch (error) {
        for (const watcher of watchers) watcher.close();
        reject(error);
      }
    }
    attempt(true);
  });
}

function isSourceFolder(folder: string): boolean {
  return (
    path.basename(folder) !== "node_modules" &&
    Boolean(statSync(folder, { throwIfNoEntry: false })?.isDirectory())
  );
}

function sourcesIn(folder: string): string[] {
  const names = isSourceFolder(folder) ? readdirSync(folder) : [];
  return names.filter((name) => SOURCE.test(name)).map((name) => path.join(folder, name));
}

/** Without the folders that tsconfig.json's patterns skip. */
function foldersIn(folder: string): string[] {
  const children = readdirSync(folder, { withFileTypes: true }).filter(
    (entry) => entry.isDirectory() && entry.name !== "node_modules" && !entry.name.startsWith("."),
  );
  return [folder, ...children.flatMap(({ name }) => foldersIn(path.join(folder, name)))];
}
