// The thread that type-ahead.ts starts.
import { parentPort, workerData } from "node:worker_threads";
import { emitters } from "./emitters.ts";
import { type Input, withoutSegments } from "./typed-cache.ts";

const results = (workerData as Input[]).map(({ file, source, moduleName }) => {
  const typed = emitters.typeFile(file, source, moduleName);
  return typed && withoutSegments(typed);
});
parentPort!.postMessage(results);
