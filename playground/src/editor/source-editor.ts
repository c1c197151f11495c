import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, indentOnInput } from "@codemirror/language";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightActiveLine, keymap } from "@codemirror/view";
import type { Finding } from "../../../src/compiler/diagnose-source.ts";
import { codeView } from "./common.ts";
import { problemMarks, revealNote, setProblems } from "./problem-marks.ts";
import { templates } from "./templates.ts";

interface Listener {
  onEdit(): void;
  onMove(): void;
}

export class SourceEditor {
  private readonly view: EditorView;
  private readonly extensions: Extension;
  private readonly keptStates = new Map<string, EditorState>();

  constructor(parent: HTMLElement, listener: Listener) {
    this.extensions = [
      codeView("Source"),
      templates,
      problemMarks,
      history(),
      closeBrackets(),
      bracketMatching(),
      indentOnInput(),
      highlightActiveLine(),
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
      EditorView.updateListener.of(({ docChanged, selectionSet }) => {
        if (docChanged) listener.onEdit();
        else if (selectionSet) listener.onMove();
      }),
    ];
    this.view = new EditorView({ parent });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  get cursorLine(): number {
    return this.lineAt(this.view.state.selection.main.head);
  }

  /** Keeps the cursor and the undo history, for when `load` is given this key. */
  setAside(key: string): void {
    this.keptStates.set(key, this.view.state);
  }

  /** Each program has its own history, or an undo could bring back a linked one as if the user had typed it. */
  load(key: string, text: string): void {
    const state = this.keptStates.get(key) ?? EditorState.create({ doc: text, extensions: this.extensions });
    this.view.setState(state);
    this.view.scrollDOM.scrollTop =
      this.view.lineBlockAt(state.selection.main.head).top - this.view.scrollDOM.clientHeight / 2;
  }

  showProblems(problems: readonly Finding[]): void {
    this.view.dispatch({ effects: setProblems.of(problems) });
    revealNote(this.view);
  }

  lineAt(offset: number): number {
    return this.view.state.doc.lineAt(offset).number;
  }

  goToLine(line: number): void {
    const { doc } = this.view.state;
    const anchor = doc.line(Math.min(line, doc.lines)).to;
    this.view.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: "center" }),
    });
    this.view.focus();
  }
}
