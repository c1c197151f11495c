import type { Finding } from "../../src/compiler/diagnose-source.ts";
import { compile, type Compiled } from "./compile/compile.ts";
import { SourceEditor } from "./editor/source-editor.ts";
import { Address } from "./page/address.ts";
import { Controls, firstExample } from "./page/controls.ts";
import { enableCopyLink } from "./page/copy-link.ts";
import { byId } from "./page/dom.ts";
import { ExpansionPane } from "./page/expansion-pane.ts";
import { type Entry, OutputPane } from "./page/output-pane.ts";
import type { Program } from "./program.ts";

const TYPING_PAUSE_MILLISECONDS = 300;

/** False for a program from a link, until the user asks for a run. No edit changes it. */
let mayRun = false;
let typingPause: number | undefined;

const address = new Address();
const expansionPane = new ExpansionPane();
const outputPane = new OutputPane((line) => editor.goToLine(line));
const editor = new SourceEditor(byId("source"), {
  onEdit() {
    clearTimeout(typingPause);
    typingPause = window.setTimeout(saveAndUpdate, TYPING_PAUSE_MILLISECONDS);
  },
  onMove: () => expansionPane.follow(editor.cursorLine),
});
const controls = new Controls({
  onOption: saveAndUpdate,
  onRun() {
    mayRun = true;
    saveAndUpdate();
  },
  onExample(source) {
    open({ source, options: controls.options }, { isTrusted: true });
    address.keep();
    void save();
  },
});

enableCopyLink(save);
addEventListener("hashchange", openAddress);
openAddress();

function openAddress(): void {
  clearTimeout(typingPause);
  if (location.hash === "") return open(firstExample, { isTrusted: true });
  void address.read((program) => {
    open(program ?? { ...firstExample, source: "" }, { isTrusted: false });
    if (!program)
      outputPane.explain(
        "This link is damaged, cut short or too large. Ask for it again, or choose an example.",
      );
  });
}

function open(program: Program, { isTrusted }: { isTrusted: boolean }): void {
  mayRun = isTrusted;
  editor.load(program.source);
  controls.show(program);
  expansionPane.clear();
  outputPane.show("");
  update();
}

function currentProgram(): Program {
  return { source: editor.text, options: controls.options };
}

function save(): Promise<void> {
  return address.write(currentProgram());
}

function saveAndUpdate(): void {
  controls.show(currentProgram());
  void save();
  update();
}

function update(): void {
  clearTimeout(typingPause);
  try {
    show(compile(currentProgram()));
  } catch (thrown) {
    show({ problems: [] });
    outputPane.show("Not run", [{ kind: "error", text: `The compiler failed. ${String(thrown)}` }]);
  }
}

function show({ problems, output }: Compiled): void {
  editor.showProblems(problems);
  expansionPane.show(output?.expansion);
  expansionPane.follow(editor.cursorLine);
  if (!output) outputPane.show("Not run: it does not compile", problems.map(entryOf));
  else if (mayRun) outputPane.run(output.script);
  else outputPane.explain("This program came from a link. Read it, then press Run.");
}

function entryOf({ severity, message, range }: Finding): Entry {
  return { kind: severity === "error" ? "error" : "warn", text: message, line: editor.lineAt(range.start) };
}
