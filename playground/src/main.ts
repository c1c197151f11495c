import type { Finding } from "../../src/compiler/diagnose-source.ts";
import { resolveOptions } from "../../src/compiler/options.ts";
import { compile, type Compiled } from "./compile/compile.ts";
import { SourceEditor } from "./editor/source-editor.ts";
import { Address, type Visit } from "./page/address.ts";
import { Controls } from "./page/controls.ts";
import { enableCopyLink } from "./page/copy-link.ts";
import { byId } from "./page/dom.ts";
import { ExpansionPane } from "./page/expansion-pane.ts";
import { type Line, OutputPane } from "./page/output-pane.ts";
import { followVisibleHeight } from "./page/visible-height.ts";
import { Weight } from "./page/weight.ts";
import type { Program } from "./program.ts";
import { type Entry, Shelf } from "./shelf.ts";

const TYPING_PAUSE_MILLISECONDS = 300;

const shelf = new Shelf();
let current = shelf.examples[0]!;
let typingPause: number | undefined;

const address = new Address();
const weight = new Weight();
const expansionPane = new ExpansionPane();
const outputPane = new OutputPane((line) => editor.goToLine(line));
const editor = new SourceEditor(byId("source"), {
  onEdit() {
    const before = current;
    current = shelf.edit(current, editor.text);
    if (current !== before) showChoice();
    clearTimeout(typingPause);
    typingPause = window.setTimeout(saveAndUpdate, TYPING_PAUSE_MILLISECONDS);
  },
  onMove: () => expansionPane.follow(editor.cursorLine),
});
const controls = new Controls({
  onOption() {
    showChoice();
    saveAndUpdate();
  },
  onRun() {
    shelf.trust(current);
    saveAndUpdate();
  },
  onPick(key) {
    address.push({ key, options: controls.options });
    open(shelf.find(key)!, controls.options);
    void save();
  },
});

enableCopyLink(save);
followVisibleHeight();
addEventListener("popstate", openAddress);
openAddress();

function openAddress(): void {
  clearTimeout(typingPause);
  address.cancel();
  const { visit } = address;
  const known = shelf.find(visit?.key);
  if (visit && known) {
    open(known, visit.options);
    // The address may be from before the last keys.
    if (location.hash !== "") void save();
  } else if (location.hash === "") open(shelf.examples[0]!, resolveOptions());
  else void address.read(openLink);
}

function openLink(program: Program | undefined): void {
  if (program) return open(shelf.receive(program.source), program.options);
  open({ key: "", title: "", source: "", isTrusted: false }, resolveOptions());
  outputPane.explain("This link is damaged, cut short or too large. Ask for it again, or choose an example.");
}

function open(entry: Entry, options: Visit["options"]): void {
  if (shelf.drafts.includes(current)) editor.setAside(current.key);
  current = entry;
  editor.load(entry.key, entry.source);
  controls.options = options;
  showChoice();
  expansionPane.clear();
  outputPane.show("");
  update();
}

function showChoice(): void {
  controls.list(shelf, current);
  address.visit = { key: current.key, options: controls.options };
}

function currentProgram(): Program {
  return { source: editor.text, options: controls.options };
}

function save(): Promise<void> {
  return address.write(currentProgram());
}

function saveAndUpdate(): void {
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
  weight.expect(output?.expansion);
  if (!output) return outputPane.show("Not run: it does not compile", problems.map(lineOf));
  // Weighing waits, or it would take from the time that a run is allowed.
  if (current.isTrusted) return outputPane.run(output.script, () => void weight.measure());
  outputPane.explain("This program came from a link. Read it, then press Run.");
  void weight.measure();
}

function lineOf({ severity, message, range }: Finding): Line {
  return { kind: severity === "error" ? "error" : "warn", text: message, line: editor.lineAt(range.start) };
}
