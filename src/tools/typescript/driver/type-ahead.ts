import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Compiler, Project } from "../compilers/compiler.ts";
import { mayUseMacros } from "../may-use-macros.ts";
import { moduleNamer } from "../module-name.ts";
import { textOf } from "../text-of.ts";
import { type Input, type Summary, TypedCache } from "./typed-cache.ts";
import { absolute } from "./typed-program.ts";

/** For fewer, starting a thread takes longer than the work. */
const MINIMUM_FILES = 20;

/** Fills the project's cache on another thread, while the compiler reads its libraries on this one. */
export async function typeAhead(compiler: Compiler, project: Project): Promise<void> {
  if (!compiler.readLibraries || availableParallelism() < 2) return;
  const cache = TypedCache.of(project.configFile);
  const nameOf = moduleNamer();
  const inputs = project.files.map(absolute).flatMap((file): Input[] => {
    const source = textOf(file);
    if (source === undefined || !mayUseMacros(file, source)) return [];
    const input = { file, source, moduleName: nameOf(file) };
    return cache.get(input) ? [] : [input];
  });
  if (inputs.length < MINIMUM_FILES) return;

  const worker = new Worker(new URL("./typing-thread.cjs", import.meta.url), { workerData: inputs });
  compiler.readLibraries(project);
  const [results] = (await once(worker, "message")) as [(Summary | undefined)[]];
  results.forEach((typed, index) => typed && cache.set(inputs[index]!, typed));
}
