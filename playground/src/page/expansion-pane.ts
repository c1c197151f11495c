import type { Expansion } from "../compile/expansion.ts";
import { ExpansionView } from "../editor/expansion-view.ts";
import { byId } from "./dom.ts";

/** The expansion, with its helpers folded away until they are asked for. */
export class ExpansionPane {
  private readonly view = new ExpansionView(byId("expansion"));
  private readonly toggle = byId("show-helpers");
  private readonly staleNote = byId("stale");
  private expansion: Expansion | undefined;
  private showsHelpers = false;

  constructor() {
    this.toggle.onclick = () => {
      this.showsHelpers = !this.showsHelpers;
      this.render();
      if (this.showsHelpers) this.view.reveal(this.ownCode.length);
    };
  }

  /** With nothing to show, it keeps what it had, since a line that is being typed is often wrong. */
  show(expansion: Expansion | undefined): void {
    this.staleNote.hidden = expansion !== undefined;
    this.staleNote.textContent = this.expansion
      ? "from before the error"
      : "nothing, until the error is fixed";
    this.expansion = expansion ?? this.expansion;
    this.render();
  }

  clear(): void {
    this.expansion = undefined;
    this.showsHelpers = false;
    this.view.clear();
  }

  /** Marks what a line of the source became. */
  follow(line: number): void {
    if (!this.expansion || !this.staleNote.hidden) return;
    const skipped = /^\n*/.exec(this.expansion.code)![0].length;
    const lines = this.expansion.linesFrom(line).map((each) => each - skipped);
    this.view.markLines(lines.filter((each) => each > 0));
  }

  /** Without the blank lines that the import of the macros left. */
  private get ownCode(): string {
    return this.expansion?.code.replace(/^\n+/, "") ?? "";
  }

  private render(): void {
    const helpers = this.expansion?.helpers ?? "";
    const count = helpers.match(/^function/gm)?.length ?? 0;
    this.view.show(this.ownCode + (this.showsHelpers ? helpers : ""));
    this.toggle.hidden = count === 0;
    this.toggle.ariaExpanded = String(this.showsHelpers);
    this.toggle.textContent = `${this.showsHelpers ? "Hide" : "Show"} ${count} helper${count === 1 ? "" : "s"}`;
  }
}
