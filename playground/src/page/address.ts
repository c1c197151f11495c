import { hashOf, programIn } from "../link.ts";
import type { Program } from "../program.ts";

/** What a step of the browser's history shows. A link from elsewhere has none. */
export interface Visit {
  /** Of an entry on the shelf. */
  readonly key: string;
  readonly options: Program["options"];
}

/** Keeps the program in the page's address. Packing takes a moment, so a step gives way to any later one. */
export class Address {
  private latestStep = 0;

  get visit(): Visit | undefined {
    return (history.state as Visit | null) ?? undefined;
  }

  set visit(visit: Visit) {
    history.replaceState(visit, "");
  }

  /** Leaves the present visit in the browser's history, so that Back returns to it. */
  push(visit: Visit): void {
    history.pushState(visit, "");
  }

  /** `onOpen` gets nothing for a damaged link. */
  async read(onOpen: (program: Program | undefined) => void): Promise<void> {
    const step = ++this.latestStep;
    const program = await programIn(location.hash);
    if (step === this.latestStep) onOpen(program);
  }

  async write(program: Program): Promise<void> {
    const step = ++this.latestStep;
    const hash = await hashOf(program);
    if (step === this.latestStep) history.replaceState(history.state, "", hash);
  }

  /** Drops what is being read or written. */
  cancel(): void {
    this.latestStep++;
  }
}
