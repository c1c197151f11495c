// The thread that type-ahead.ts starts.
import { parentPort, workerData } from "node:worker_threads";
import { typeFile } from "../typed-file.ts";
import { type Input, withoutSegments } from "./typed-cache.ts";

const results = (workerData as Input[]).map(({ file, source, moduleName }) => {
  const typed = typeFile(file, source, false, moduleName);
  return typed && withoutSegments(typed);
});
parentPort!.postMessage(results);
