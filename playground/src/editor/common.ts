import { javascript } from "@codemirror/lang-javascript";
import { syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, lineNumbers } from "@codemirror/view";
import { highlighter } from "./highlighter.ts";

/** What both editors have. Neither takes the Tab key, so that it always moves on. */
export function codeView(label: string): Extension {
  return [
    javascript({ typescript: true }),
    syntaxHighlighting(highlighter),
    highlightSpecialChars(),
    lineNumbers(),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ "aria-label": label }),
  ];
}
