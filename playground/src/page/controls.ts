import { resolveOptions } from "../../../src/compiler/options.ts";
import type { Program } from "../program.ts";
import type { Entry, Shelf } from "../shelf.ts";
import { byId, element } from "./dom.ts";

interface Listener {
  onPick(key: string): void;
  onOption(): void;
  onRun(): void;
}

/** The picker of programs, the compiler's options, and Run. */
export class Controls {
  private readonly picker = byId<HTMLSelectElement>("picker");
  private readonly freeze = byId<HTMLInputElement>("freeze");
  private readonly laws = byId<HTMLInputElement>("laws");
  private readonly helpers = byId<HTMLSelectElement>("helpers");

  constructor(listener: Listener) {
    this.picker.onchange = () => listener.onPick(this.picker.value);
    byId("options").onchange = listener.onOption;
    byId("run").onclick = listener.onRun;
    const runOnShortcut = (event: KeyboardEvent): void => {
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      event.stopPropagation();
      listener.onRun();
    };
    // Before the editor, which has a use of its own for these keys.
    addEventListener("keydown", runOnShortcut, { capture: true });
  }

  get options(): Program["options"] {
    const helpers = this.helpers.value || undefined;
    return resolveOptions({ freeze: this.freeze.checked, laws: this.laws.checked, helpers });
  }

  set options({ freeze, laws, helpers }: Program["options"]) {
    this.freeze.checked = freeze;
    this.laws.checked = laws;
    this.helpers.value = helpers ?? "";
  }

  list({ drafts, examples }: Shelf, chosen: Entry): void {
    const optionsOf = (entries: readonly Entry[]) => entries.map(({ title, key }) => new Option(title, key));
    const group = Object.assign(element("optgroup", "", ...optionsOf(examples)), { label: "Examples" });
    // Replacing them while the keyboard moves through the list would close it.
    if (this.picker.length !== drafts.length + examples.length)
      this.picker.replaceChildren(...optionsOf(drafts), group);
    this.picker.value = chosen.key;
  }
}
