import type { Script } from "../compile/script.ts";
import type { Printed } from "../sandbox/protocol.ts";
import { type Ending, runInSandbox, TIME_LIMIT_SECONDS } from "../sandbox/run.ts";
import { byId, element } from "./dom.ts";

export interface Line extends Pick<Printed, "kind" | "text"> {
  /** The line of the source that it concerns. */
  readonly line?: number;
}

const ENDINGS: Record<Ending, string> = {
  finished: "Finished",
  timeout: `Stopped: still running after ${TIME_LIMIT_SECONDS} seconds`,
  flood: "Stopped: too much output",
};

/** What the program prints, or why it does not run. */
export class OutputPane {
  private readonly list = byId("output");
  private readonly status = byId("status");
  private stopRun: (() => void) | undefined;

  constructor(private readonly goToLine: (line: number) => void) {}

  /** Ends the run, if there is one. */
  show(status: string, entries: readonly Line[] = []): void {
    this.stopRun?.();
    this.setStatus(status);
    this.list.replaceChildren(...entries.map((entry) => this.render(entry)));
  }

  /** Says why the program has not run, in place of its output. */
  explain(text: string): void {
    this.show("Not run");
    this.list.append(element("p", "explanation", text));
  }

  /** `onEnd` is not called for a run that gives way to another. */
  run(script: Script, onEnd: () => void): void {
    this.stopRun?.();
    this.setStatus("Running…");
    // The last run's output stays until this one has something to say, so that typing does not make it blink.
    const outdated = [...this.list.children];
    const dropOutdated = (): void => outdated.splice(0).forEach((entry) => entry.remove());
    let hasFailed = false;
    this.stopRun = runInSandbox(script.code, {
      onPrint: ({ kind, text, stack }) => {
        dropOutdated();
        hasFailed ||= stack !== undefined;
        const line = stack?.map(script.originOf).find((place) => place !== undefined)?.line;
        this.list.append(this.render({ kind, text, line }));
      },
      onEnd: (ending) => {
        dropOutdated();
        if (ending !== "finished") this.setStatus(ENDINGS[ending], "error");
        else this.setStatus(hasFailed ? "Failed" : ENDINGS[ending], hasFailed ? "error" : "");
        onEnd();
      },
    });
  }

  private setStatus(text: string, className = ""): void {
    Object.assign(this.status, { textContent: text, className });
  }

  private render({ kind, text, line }: Line): HTMLElement {
    const entry = element("div", `entry ${kind}`, element("samp", "", text));
    if (line === undefined) return entry;
    const link = element("button", "link", `line ${line}`);
    link.onclick = () => this.goToLine(line);
    entry.append(link);
    return entry;
  }
}
