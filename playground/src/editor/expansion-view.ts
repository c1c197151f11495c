import { standardKeymap } from "@codemirror/commands";
import { Compartment, EditorState } from "@codemirror/state";
import { Decoration, EditorView, keymap } from "@codemirror/view";
import { codeView } from "./common.ts";

const related = Decoration.line({ class: "related-line" });

/** Code that can be read, selected and copied. */
export class ExpansionView {
  private readonly view: EditorView;
  private readonly marks = new Compartment();
  private readonly empty: EditorState;

  constructor(parent: HTMLElement) {
    const readOnly = [EditorState.readOnly.of(true), EditorView.contentAttributes.of({ inputmode: "none" })];
    const extensions = [codeView("Expansion"), readOnly, keymap.of(standardKeymap), this.marks.of([])];
    this.empty = EditorState.create({ extensions });
    this.view = new EditorView({ parent, state: this.empty });
  }

  clear(): void {
    this.view.setState(this.empty);
    this.view.scrollDOM.scrollTop = 0;
  }

  show(text: string): void {
    const old = this.view.state.doc.toString();
    let from = 0;
    // Replacing the whole text would lose the reader's place.
    while (from < old.length && old[from] === text[from]) from++;
    this.view.dispatch({
      changes: { from, to: old.length, insert: text.slice(from) },
      effects: this.marks.reconfigure([]),
    });
  }

  markLines(lines: readonly number[]): void {
    const { doc } = this.view.state;
    const marks = lines.filter((line) => line <= doc.lines).map((line) => related.range(doc.line(line).from));
    this.view.dispatch({ effects: this.marks.reconfigure(EditorView.decorations.of(Decoration.set(marks))) });
    if (marks[0]) this.reveal(marks[0].from);
  }

  /** Scrolls this view alone. The editor's own way would scroll the page too, away from the source. */
  reveal(offset: number): void {
    const { scrollDOM } = this.view;
    const { top, bottom } = this.view.lineBlockAt(offset);
    const { scrollTop, clientHeight } = scrollDOM;
    if (top < scrollTop || bottom > scrollTop + clientHeight * 0.85)
      scrollDOM.scrollTop = top - clientHeight / 4;
  }
}
