import examples from "examples:../../examples";
import { resolveOptions } from "../../../src/compiler/options.ts";
import { type Program, withDefaultOptions } from "../program.ts";
import { byId } from "./dom.ts";

interface Listener {
  onExample(source: string): void;
  onOption(): void;
  onRun(): void;
}

export const firstExample = withDefaultOptions(examples[0].source);

/** The list of examples, the compiler's options, and Run. */
export class Controls {
  private readonly example = byId<HTMLSelectElement>("example");
  private readonly freeze = byId<HTMLInputElement>("freeze");
  private readonly laws = byId<HTMLInputElement>("laws");
  private readonly helpers = byId<HTMLSelectElement>("helpers");

  constructor(listener: Listener) {
    this.example.append(...examples.map(({ title }, index) => new Option(title, String(index))));
    this.example.onchange = () => listener.onExample(examples[Number(this.example.value)]!.source);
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

  show({ source, options }: Program): void {
    const index = examples.findIndex((example) => example.source === source);
    this.example.value = index < 0 ? "" : String(index);
    this.freeze.checked = options.freeze;
    this.laws.checked = options.laws;
    this.helpers.value = options.helpers ?? "";
  }
}
