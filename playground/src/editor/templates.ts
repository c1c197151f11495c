import { getIndentUnit, indentService, syntaxTree } from "@codemirror/language";
import { type EditorState, type Extension, Prec, type Range, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { SyntaxNode } from "@lezer/common";
import { type Macro, MACROS } from "../../../src/compiler/module/sites.ts";
import { type Paint, paintTemplate } from "./template-tokens.ts";

const TAG = new RegExp(`^(${MACROS.join("|")})\\b(?:\\.sealed\\b)?`);

function decorate(state: EditorState): DecorationSet {
  const marks: Range<Decoration>[] = [];
  const paint: Paint = (from, to, className) => {
    if (from < to) marks.push(Decoration.mark({ class: className }).range(from, to));
  };
  syntaxTree(state).iterate({
    enter({ name, node }) {
      if (name !== "TaggedTemplateExpression") return;
      const template = node.lastChild!;
      const tag = TAG.exec(state.sliceDoc(node.from, template.from));
      if (!tag) return;
      paint(node.from, node.from + tag[0].length, "code-macro");
      paintAroundHoles(state, tag[1] as Macro, template, paint);
    },
  });
  return Decoration.set(marks, true);
}

/** A hole is read as a name of its own length, and keeps the colours of ordinary code. */
function paintAroundHoles(state: EditorState, macro: Macro, template: SyntaxNode, paint: Paint): void {
  const holes = template.getChildren("Interpolation");
  const start = template.from + 1;
  const isClosed = template.to > start && state.sliceDoc(template.to - 1, template.to) === "`";
  const end = isClosed ? template.to - 1 : template.to;
  const chunks = [start, ...holes.map(({ to }) => to)].map((from, index) => ({
    from,
    to: holes[index]?.from ?? end,
  }));
  let text = "";
  for (const { from, to } of chunks) text = text.padEnd(from - start, "_") + state.sliceDoc(from, to);

  paint(template.from, start, "code-macro");
  paint(end, template.to, "code-macro");
  for (const { from, to } of chunks) paint(from, to, "code-plain");
  paintTemplate(macro, text.replace(/\\(?=`|\$\{)/g, " "), (from, to, className) => {
    for (const chunk of chunks)
      paint(Math.max(chunk.from, start + from), Math.min(chunk.to, start + to), className);
  });
}

const colours = StateField.define<DecorationSet>({
  create: decorate,
  update: (marks, { state, startState }) =>
    syntaxTree(state) === syntaxTree(startState) ? marks : decorate(state),
  // The highest precedence is the innermost element, whose colour wins over that of a string.
  provide: (field) => Prec.highest(EditorView.decorations.from(field)),
});

/** The language takes a template for a string, in which it would never indent. */
const indentation = indentService.of((context, position) => {
  const { state } = context;
  if (syntaxTree(state).resolveInner(position, -1).name !== "TemplateString") return undefined;
  // The line above ends where Enter is about to break it, or else before this line.
  const aboveEnd = context.simulatedBreak ?? Math.max(0, state.doc.lineAt(position).from - 1);
  const above = state.sliceDoc(state.doc.lineAt(aboveEnd).from, aboveEnd);
  const opens = /([{([]|\S`)\s*$/.test(above);
  const closes = /^\s*[})\]`]/.test(context.textAfterPos(position));
  const indent = context.countColumn(/^\s*/.exec(above)![0]);
  return Math.max(0, indent + (Number(opens) - Number(closes)) * getIndentUnit(state));
});

/** Treats the text of our templates as code. */
export const templates: Extension = [colours, indentation];
