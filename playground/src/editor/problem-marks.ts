import { StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";
import type { Finding } from "../../../src/compiler/diagnose-source.ts";
import { element, withCodeSpans } from "../page/dom.ts";

export const setProblems = StateEffect.define<readonly Finding[]>();

class Note extends WidgetType {
  constructor(private readonly problem: Finding) {
    super();
  }

  toDOM(): HTMLElement {
    const { severity, code, message, hint } = this.problem;
    const note = element("div", `problem-note ${severity}`);
    note.append(element("p", "", element("strong", "", `${severity}[${code}]: `), ...withCodeSpans(message)));
    // Its hint is about the set-up of a build.
    if (code !== "source-syntax")
      note.append(element("p", "", element("b", "", "hint: "), ...withCodeSpans(hint)));
    // The editor does not measure margins, so the space around the note is this element's padding.
    return element("div", "problem-row", note);
  }
}

function decorate(problems: readonly Finding[], text: Text): DecorationSet {
  const marks = problems.flatMap((problem) => {
    const line = text.lineAt(problem.range.start);
    const note = Decoration.widget({ widget: new Note(problem), block: true, side: 1 }).range(line.to);
    // A range may be empty, and then a character beside it is underlined.
    const from = Math.max(line.from, Math.min(problem.range.start, line.to - 1));
    const to = Math.min(line.to, Math.max(problem.range.end, from + 1));
    const underline = Decoration.mark({ class: `problem-range ${problem.severity}` });
    return from < to ? [underline.range(from, to), note] : [note];
  });
  return Decoration.set(marks, true);
}

/** Underlines each problem, and puts its message and hint under its line, where no pointer is needed. */
export const problemMarks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const problems = effects.find((effect) => effect.is(setProblems))?.value;
    return problems ? decorate(problems, newDoc) : marks.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** Scrolls up a note that begins in sight, or just below it, and ends out of it. The cursor stays in sight. */
export function revealNote(view: EditorView): void {
  view.requestMeasure({
    read() {
      const sight = view.scrollDOM.getBoundingClientRect();
      const notes = [...view.contentDOM.querySelectorAll(".problem-row")].map((note) =>
        note.getBoundingClientRect(),
      );
      const cut = notes.find(
        ({ top, bottom }) => top < sight.bottom + view.defaultLineHeight && bottom > sight.bottom,
      );
      if (!cut) return 0;
      const cursor = view.hasFocus ? view.coordsAtPos(view.state.selection.main.head) : null;
      return Math.max(0, Math.min(cut.bottom - sight.bottom, (cursor ?? cut).top - sight.top));
    },
    write(distance) {
      view.scrollDOM.scrollTop += Math.ceil(distance);
    },
  });
}
