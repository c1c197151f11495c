import frameScript from "script:./frame.ts";
import worker from "script:./worker/main.ts";
import type { Printed, Report, Start } from "./protocol.ts";

export const TIME_LIMIT_SECONDS = 5;

/** It allows no address at all, so nothing can be fetched, imported or connected to. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:";

export type Ending = "finished" | "timeout" | "flood";

export interface Listener {
  onPrint(printed: Printed): void;
  onEnd(ending: Ending): void;
}

/** Runs code in a new sandbox. The function that it gives stops it, and nothing is heard from it after that. */
export function runInSandbox(code: string, listener: Listener): () => void {
  const frame = document.createElement("iframe");
  const { port1: reports, port2 } = new MessageChannel();
  let deadline: number | undefined;
  let isIdle = false;

  function stop(): void {
    clearTimeout(deadline);
    reports.onmessage = null;
    reports.close();
    // Its worker ends with it.
    frame.remove();
  }

  reports.onmessage = ({ data }: MessageEvent<Report>) => {
    if ("text" in data) return listener.onPrint(data);
    // An idle program may yet be woken by something other than a timer, so it lives until the deadline.
    isIdle = data.kind === "idle";
    if (!isIdle) stop();
    listener.onEnd(isIdle ? "finished" : "flood");
  };

  frame.onload = () => {
    frame.contentWindow!.postMessage({ worker, code } satisfies Start, "*", [port2]);
    deadline = window.setTimeout(() => {
      stop();
      if (!isIdle) listener.onEnd("timeout");
    }, TIME_LIMIT_SECONDS * 1000);
  };
  frame.hidden = true;
  // Without allow-same-origin, the frame has no origin: it shares neither the page nor any storage.
  frame.sandbox.add("allow-scripts");
  frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${frameScript}</script>`;
  document.body.append(frame);
  return stop;
}
