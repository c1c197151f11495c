// Runs in the sandboxed frame, whose lack of an origin and whose content policy the worker inherits.
// The program gets a worker because a loop there can be stopped, and because a worker cannot navigate.
import type { Start } from "./protocol.ts";

addEventListener("message", ({ source, data, ports }: MessageEvent<Start>) => {
  if (source !== parent) return;
  const url = URL.createObjectURL(new Blob([data.worker], { type: "text/javascript" }));
  new Worker(url).postMessage(data.code, [...ports]);
});
