import type TypeScript from "typescript";
import type { Range } from "../../../compiler/diagnostics/range.ts";
import { classicChecker } from "../compilers/checker.ts";
import { distinct, typedRange } from "../editor/places.ts";
import { holeFix, missingMethodFixes } from "../editor/quick-fixes.ts";
import { warningFix } from "../editor/warning-fixes.ts";
import { isMendable, quickFix } from "../fix/fixes.ts";
import type { Host } from "../fix/sources.ts";
import { OUR_CODE } from "../translate-reports.ts";
import type { TypedFile } from "../typed-file.ts";
import { changesOf, writtenChanges } from "./changes.ts";
import { diagnostics } from "./diagnostics.ts";
import type { Overrides, Project } from "./project.ts";

/** Not public, but the only way to be listed when an editor asks, with no file, which errors have fixes. */
interface WithFixRegistry {
  readonly codefix?: { registerCodeFix(fix: { errorCodes: number[]; getCodeActions(): undefined }): void };
}

/** Quick fixes, ours and the compiler's, and the other requests that change files. */
export function fixes(project: Project): Overrides {
  const { ts, compiler } = project;
  if (!ts.getSupportedCodeFixes().includes(String(OUR_CODE)))
    (ts as WithFixRegistry).codefix?.registerCodeFix({
      errorCodes: [OUR_CODE],
      getCodeActions: () => undefined,
    });

  function ownFixes(file: string, typed: TypedFile | undefined, range: Range): TypeScript.CodeFixAction[] {
    const errors = diagnostics(project).getSemanticDiagnostics!(file).filter(
      ({ code, start = 0, length = 0 }) =>
        code === OUR_CODE && start <= range.end && range.start <= start + length,
    );
    const found = errors.flatMap(({ start = 0, length = 0, messageText }) => {
      const text = String(messageText);
      const inquiry = typed && missingMethodFixes(file, typed, { range: { start, end: start }, text });
      if (inquiry) return project.answer(file, inquiry);
      return warningFix(file, project.sourceOf(file), { range: { start, end: start + length }, text }) ?? [];
    });
    const inFile = distinct(
      [...found, (typed && holeFix(file, typed, range)) ?? []].flat(),
      ({ title }) => title,
    );
    const ofTypes = errors
      .filter(({ messageText }) => isMendable(String(messageText)))
      .flatMap(
        ({ start = 0, length = 0 }) =>
          quickFix(hostOf(project), { file, range: { start, end: start + length } }) ?? [],
      );
    return [...inFile.map(({ title, edits }) => ({ title, changes: [{ file, edits }] })), ...ofTypes].map(
      ({ title, changes }) => ({
        fixName: "classy.macro",
        description: title,
        changes: changes.map((change) => changesOf(change.file, change.edits)),
      }),
    );
  }

  return {
    getCodeFixesAtPosition(file, start, end, codes, ...rest) {
      const typed = project.typedOf(file);
      const range = typed ? typedRange(typed, { start, end }) : { start, end };
      const padding = project.paddingOf(file);
      const found = range
        ? compiler.getCodeFixesAtPosition(file, range.start + padding, range.end + padding, codes, ...rest)
        : [];
      const written = found.flatMap((fix) => {
        const changes = writtenChanges(project, file, fix.changes);
        return changes && !project.names.occurIn(fix.description, project.sourceOf(file))
          ? [{ ...fix, changes }]
          : [];
      });
      return codes.includes(OUR_CODE) ? [...ownFixes(file, typed, { start, end }), ...written] : written;
    },

    getCombinedCodeFix(scope, ...rest) {
      const fix = compiler.getCombinedCodeFix(scope, ...rest);
      return { ...fix, changes: writtenChanges(project, scope.fileName, fix.changes) ?? [] };
    },

    organizeImports: (scope, ...rest) =>
      writtenChanges(project, scope.fileName, compiler.organizeImports(scope, ...rest)) ?? [],

    getEditsForFileRename: (...args) =>
      compiler
        .getEditsForFileRename(...args)
        .flatMap((change) => writtenChanges(project, change.fileName, [change]) ?? []),

    // The compiler would paste into the text that it sees, and put that in place of the editor's.
    preparePasteEditsForFile: (file, ranges) =>
      !project.typedOf(file) && compiler.preparePasteEditsForFile(file, ranges),
    getPasteEdits(args, format) {
      if (project.typedOf(args.targetFile)) return { edits: [], fixId: "providePostPasteEdits" };
      const copiedFrom = project.typedOf(args.copiedFrom?.file) ? undefined : args.copiedFrom;
      return compiler.getPasteEdits({ ...args, copiedFrom }, format);
    },

    // The typed form does not run.
    getEmitOutput: (file, ...rest) =>
      project.typedOf(file)
        ? { outputFiles: [], emitSkipped: true, diagnostics: [] }
        : compiler.getEmitOutput(file, ...rest),
  };
}

function hostOf(project: Project): Host {
  const program = project.compiler.getProgram()!;
  return {
    checker: classicChecker(project.ts, program, (file) => project.paddingOf(file)),
    textOf: (file) => project.typedOf(file)?.source ?? program.getSourceFile(file)?.text,
    typedOf: (file) => project.typedOf(file),
  };
}
