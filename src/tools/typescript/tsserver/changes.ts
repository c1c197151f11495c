import type TypeScript from "typescript";
import { isChecksFile } from "../checks-folder.ts";
import { type TextEdit, writtenEdits } from "../editor/edits.ts";
import { type Project, spanOf } from "./project.ts";

type Changes = readonly TypeScript.FileTextChanges[];

export function changesOf(fileName: string, edits: readonly TextEdit[]): TypeScript.FileTextChanges {
  return { fileName, textChanges: edits.map((edit) => ({ span: spanOf(edit), newText: edit.text })) };
}

export function editsOf(changes: Changes, file: string): TextEdit[] {
  return changes
    .flatMap(({ fileName, textChanges }) => (fileName === file ? textChanges : []))
    .map(({ span, newText }) => ({ start: span.start, end: span.start + span.length, text: newText }));
}

/** The compiler's changes, as changes to the user's files. `file` is where they were asked for. All or nothing. */
export function writtenChanges(
  project: Project,
  file: string,
  changes: Changes,
): TypeScript.FileTextChanges[] | undefined {
  const written = changes.map((change) => {
    const { fileName, textChanges } = change;
    const typed = project.typedOf(fileName);
    if (!typed) {
      const source = project.sourceOf(file);
      const isOurs =
        isChecksFile(fileName) || textChanges.some(({ newText }) => project.names.occurIn(newText, source));
      return isOurs ? undefined : change;
    }
    const given = textChanges.map(({ span, newText }) => ({
      ...project.rangeIn(typed, span),
      text: newText,
    }));
    const edits = writtenEdits(fileName, typed, given, project.names);
    return edits && changesOf(fileName, edits);
  });
  return written.every((change) => change !== undefined) ? written : undefined;
}
