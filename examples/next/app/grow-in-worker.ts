import type { Shape } from "../shapes";
import type { Visit } from "./visit";

export function growInWorker(picture: Shape): Promise<Visit> {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  return new Promise<Visit>((resolve, reject) => {
    worker.onmessage = (event: MessageEvent<Visit>) => resolve(event.data);
    worker.onerror = (event) => reject(new Error(event.message));
    worker.postMessage(picture);
  }).finally(() => worker.terminate());
}
