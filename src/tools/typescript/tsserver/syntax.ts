import type TypeScript from "typescript";
import type { Overrides, Project } from "./project.ts";

/** They need no types, and treat a template as the string that it is. */
const ON_WRITTEN_TEXT = [
  "getBraceMatchingAtPosition",
  "getBreakpointStatementAtPosition",
  "getDocCommentTemplateAtPosition",
  "getEncodedSyntacticClassifications",
  "getFormattingEditsAfterKeystroke",
  "getFormattingEditsForDocument",
  "getFormattingEditsForRange",
  "getIndentationAtPosition",
  "getJsxClosingTagAtPosition",
  "getNameOrDottedNameSpan",
  "getSmartSelectionRange",
  "getSpanOfEnclosingComment",
  "getSyntacticClassifications",
  "isValidBraceCompletionAtPosition",
  "commentSelection",
  "uncommentSelection",
  "toggleLineComment",
  "toggleMultilineComment",
] as const satisfies readonly (keyof TypeScript.LanguageService)[];

/** Answers the questions about a file's syntax from its own text, where the compiler would see a blank. */
export function syntax(project: Project): Overrides {
  const { ts, compiler } = project;
  const written = ts.createLanguageService(
    {
      getCompilationSettings: () => ({}),
      getScriptFileNames: () => [],
      getScriptVersion: (file) => project.sourceOf(file),
      getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(project.sourceOf(file)),
      getCurrentDirectory: () => "",
      getDefaultLibFileName: () => "",
      readFile: () => undefined,
      fileExists: () => false,
    },
    undefined,
    ts.LanguageServiceMode.Syntactic,
  );
  const isHidden = (file: string): boolean =>
    Boolean(project.typedOf(file) ?? project.codeOf(file)?.isBlanked);
  const routed = ON_WRITTEN_TEXT.map((name) => [
    name,
    (file: string, ...rest: unknown[]) =>
      Reflect.apply((isHidden(file) ? written : compiler)[name], undefined, [file, ...rest]) as unknown,
  ]);
  return Object.fromEntries(routed) as Overrides;
}
