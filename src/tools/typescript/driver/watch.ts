import { type FSWatcher, watch } from "node:fs";
import { FileError } from "../../file-error.ts";
import type { Observer } from "../compilers/compiler.ts";
import { Dependencies } from "./dependencies.ts";

const SETTLING_MILLISECONDS = 100;
const POLLING_MILLISECONDS = 1000;

/**
 * Runs now, and again whenever something changes that the last run asked about. A run gives the files that it wrote.
 * Never returns.
 */
export function watchProject(
  run: (observer: Observer, isFirst: boolean) => readonly string[],
): Promise<never> {
  let dependencies: Dependencies | undefined;
  let watchers: FSWatcher[] = [];
  let timer: NodeJS.Timeout | undefined;

  return new Promise((_, reject) => {
    function runAgain(): Dependencies {
      const next = new Dependencies();
      try {
        next.wrote(run(next, dependencies === undefined));
      } catch (error) {
        if (error instanceof FileError) console.error(`error: ${error.message}`);
        // A compiler may fail on a file that goes while it is read.
        else if (!next.hasChanged()) throw error;
      }
      return next;
    }

    function listen(folder: string, names: ReadonlySet<string> | undefined): FSWatcher[] {
      try {
        const watcher = watch(folder, (_, name) => {
          if (name === null || !names || names.has(name)) schedule();
        });
        return [watcher.on("error", () => schedule())];
      } catch (error) {
        // The folder above reports one that appears. Any other failure, such as a limit on watchers, leaves polling.
        const { code = "" } = error as NodeJS.ErrnoException;
        if (!["ENOENT", "ENOTDIR"].includes(code)) timer ??= setTimeout(step, POLLING_MILLISECONDS);
        return [];
      }
    }

    function schedule(): void {
      clearTimeout(timer);
      timer = setTimeout(step, SETTLING_MILLISECONDS);
    }

    function step(): void {
      timer = undefined;
      for (const watcher of watchers) watcher.close();
      try {
        if (!dependencies || dependencies.hasChanged()) dependencies = runAgain();
      } catch (error) {
        return reject(error);
      }
      // Even with no run, since a folder may have come or been replaced.
      watchers = [...dependencies.folders()].flatMap(([folder, names]) => listen(folder, names));
      // Nothing was listening meanwhile.
      if (dependencies.hasChanged()) schedule();
    }
    step();
  });
}
