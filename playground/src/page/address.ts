import { hashOf, programIn } from "../link.ts";
import type { Program } from "../program.ts";

/** Keeps the program in the page's address. Packing takes a moment, so a step gives way to any later one. */
export class Address {
  private latestStep = 0;
  private needsEntry = false;

  /** `onOpen` gets nothing for a damaged link. */
  async read(onOpen: (program: Program | undefined) => void): Promise<void> {
    const step = ++this.latestStep;
    const program = await programIn(location.hash);
    if (step === this.latestStep) onOpen(program);
  }

  async write(program: Program): Promise<void> {
    const step = ++this.latestStep;
    const before = location.hash;
    const hash = await hashOf(program);
    if (step !== this.latestStep || location.hash !== before) return;
    history[this.needsEntry ? "pushState" : "replaceState"](null, "", hash);
    this.needsEntry = false;
  }

  /** Leaves the present program in the browser's history, so that Back returns to it. */
  keep(): void {
    this.needsEntry = true;
  }
}
