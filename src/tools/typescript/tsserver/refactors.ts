import type TypeScript from "typescript";
import type { Range } from "../../../compiler/diagnostics/range.ts";
import { applyEdits } from "../editor/edits.ts";
import { wordPattern } from "../wording/generated-names.ts";
import { typedRange } from "../editor/places.ts";
import { holeFix } from "../editor/quick-fixes.ts";
import { changesOf, editsOf, writtenChanges } from "./changes.ts";
import type { Overrides, Project } from "./project.ts";

type Selection = number | TypeScript.TextRange;

/** An editor asks tsserver for quick fixes only at an error, so this one is also a refactoring. */
const HOLE = { name: "Put an import in a hole", kind: "refactor.rewrite.hole" };
const MOVE_TO_NEW_FILE = "Move to a new file";

function rangeOf(selection: Selection): Range {
  return typeof selection === "number"
    ? { start: selection, end: selection }
    : { start: selection.pos, end: selection.end };
}

/** In a file with templates, offers only the refactorings whose edits can be made to the user's text. */
export function refactors(project: Project): Overrides {
  const { ts, compiler, names } = project;

  function typedSelection(file: string, selection: Selection): Selection | undefined {
    const typed = project.typedOf(file);
    if (!typed) return selection;
    const range = typedRange(typed, rangeOf(selection));
    return range && { pos: range.start + typed.source.length, end: range.end + typed.source.length };
  }

  const getEditsForRefactor: TypeScript.LanguageService["getEditsForRefactor"] = (
    file,
    format,
    selection,
    refactor,
    ...rest
  ) => {
    const typed = project.typedOf(file);
    if (refactor === HOLE.name) {
      const fix = typed && holeFix(file, typed, rangeOf(selection));
      return fix && { edits: [changesOf(file, fix.edits)] };
    }
    const asked = typedSelection(file, selection);
    const found =
      asked === undefined ? undefined : compiler.getEditsForRefactor(file, format, asked, refactor, ...rest);
    if (!found) return undefined;
    const edits = writtenChanges(project, file, found.edits);
    if (!edits)
      return { edits: [], notApplicableReason: "This would change what a classy.macro template generates." };
    if (!typed || found.renameLocation === undefined) return { ...found, edits };

    // The place of the new name, which is unique in the file, is counted in the text after the edits.
    const shown = applyEdits(" ".repeat(typed.source.length) + typed.text, editsOf(found.edits, file));
    const name = /^[\w$]+/.exec(shown.slice(found.renameLocation))?.[0];
    const place = name ? applyEdits(typed.source, editsOf(edits, file)).search(wordPattern(name)) : -1;
    return place === -1 ? { edits } : { ...found, edits, renameLocation: place };
  };

  function givesEdits(
    file: string,
    selection: Selection,
    refactor: string,
    action: TypeScript.RefactorActionInfo,
    preferences?: TypeScript.UserPreferences,
  ): boolean {
    // One that asks for a file moves what the other would.
    const [tried, name] = action.isInteractive
      ? [MOVE_TO_NEW_FILE, MOVE_TO_NEW_FILE]
      : [refactor, action.name];
    try {
      return Boolean(
        getEditsForRefactor(file, ts.getDefaultFormatCodeSettings(), selection, tried, name, preferences)
          ?.edits.length,
      );
    } catch {
      // The compiler fails an assertion for some that it offers, which must not take the others with them.
      return false;
    }
  }

  return {
    getEditsForRefactor,
    getApplicableRefactors(file, selection, preferences, reason, kind, ...rest) {
      const asked = typedSelection(file, selection);
      const found =
        asked === undefined
          ? []
          : compiler.getApplicableRefactors(file, asked, preferences, reason, kind, ...rest);
      const typed = project.typedOf(file);
      if (!typed) return found;
      const offered = found.map((refactor) => ({
        ...refactor,
        actions: refactor.actions.filter(
          (action) =>
            !names.occurIn(action.description, typed.source) &&
            (action.notApplicableReason ?? givesEdits(file, selection, refactor.name, action, preferences)),
        ),
      }));
      const hole = HOLE.kind.startsWith(kind ?? "") ? holeFix(file, typed, rangeOf(selection)) : undefined;
      const own = {
        name: HOLE.name,
        description: HOLE.name,
        actions: hole ? [{ ...HOLE, description: hole.title }] : [],
      };
      return [...offered, own].filter(({ actions }) => actions.length > 0);
    },
    getMoveToRefactoringFileSuggestions: (file, selection, ...rest) =>
      compiler.getMoveToRefactoringFileSuggestions(
        file,
        typedSelection(file, selection) ?? selection,
        ...rest,
      ),
  };
}
