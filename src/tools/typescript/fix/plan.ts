import type { ExportNamedDeclaration, ImportDeclaration, Node } from "@babel/types";
import { CompileError } from "../../../compiler/diagnostics/error.ts";
import { applyEdits, type TextEdit } from "../editor/edits.ts";
import { deftypeImport, unusedImports, valueEdits } from "./import-edits.ts";
import { readSource, type Source } from "./sources.ts";

/** Why a type has to stay as it is. The message ends the sentence "Left the type, since…". */
export class Unmendable extends Error {}

/** One part of a fix. */
export interface Step {
  readonly source: Source;
  readonly edit?: TextEdit;
  /** An import or an export of a type that must become one of a value. */
  readonly value?: {
    readonly statement: ImportDeclaration | ExportNamedDeclaration;
    readonly specifier: Node;
  };
  /** A `deftype` that it adds, and what that was made for. */
  readonly defines?: { readonly name: string; readonly key: unknown };
  /** The key of a `deftype` whose text is now whole. */
  readonly completes?: unknown;
  /** What to tell the user. */
  readonly note?: string;
}

/** The changes to a project. None is made until all are known, so every place is one of the files as they were. */
export class Plan {
  readonly steps: Step[] = [];

  add(step: Step): void {
    this.steps.push(step);
  }

  /** Keeps the steps that `plan` adds only if it gets to its end. */
  attempt<Result>(plan: () => Result): Result | Unmendable {
    const { length } = this.steps;
    try {
      return plan();
    } catch (error) {
      if (!(error instanceof Unmendable)) throw error;
      this.steps.length = length;
      return error;
    }
  }

  /** As `attempt`, but it also takes back steps after which a file would not compile. */
  attemptWhole(plan: () => void): Unmendable | undefined {
    const { length } = this.steps;
    const result = this.attempt(() => {
      plan();
      for (const source of new Set(this.steps.slice(length).map(({ source }) => source))) {
        const after = readSource(source.file, applyEdits(source.text, this.editsOf(source)));
        if (after instanceof CompileError)
          throw new Unmendable(`the fix would not compile: ${after.diagnostic.message}`);
      }
    });
    return result ?? undefined;
  }

  /** The name of the `deftype` that is planned for something. */
  nameFor(source: Source, key: unknown): string | undefined {
    return this.steps.find((step) => step.source === source && step.defines && step.defines.key === key)
      ?.defines!.name;
  }

  /** The name, or else the first like it that the file does not hold yet. */
  freeName(source: Source, wanted: string): string {
    const words = new Set(source.text.match(/[\p{ID_Continue}$]+/gu));
    const isFree = (name: string): boolean =>
      !words.has(name) && !this.steps.some((step) => step.source === source && step.defines?.name === name);
    let name = wanted;
    for (let number = 2; !isFree(name); number++) name = wanted + number;
    return name;
  }

  /** Those that others import from come first, so that a run that is cut short leaves a project that works. */
  get sources(): Source[] {
    return [...new Set(this.steps.toReversed().map(({ source }) => source))].reverse();
  }

  editsOf(source: Source): TextEdit[] {
    const steps = this.steps.filter((step) => step.source === source);
    const lineEnd = /\r?\n/.exec(source.text)?.[0] ?? "\n";
    const own = steps.flatMap(({ edit }) => edit ?? []);
    const removals = unusedImports(source, own);
    const edits = [
      ...(steps.some(({ defines }) => defines) ? deftypeImport(source) : []),
      ...valueEdits(
        source,
        steps.flatMap(({ value }) => value ?? []),
      ).filter(({ start }) => !removals.some((each) => each.start <= start && start < each.end)),
      ...removals,
      ...own,
    ];
    return joinInsertions(edits.map((edit) => ({ ...edit, text: edit.text.replace(/\r?\n/g, lineEnd) })));
  }
}

/** An editor may apply two at one place in either order. */
function joinInsertions(edits: readonly TextEdit[]): TextEdit[] {
  const joined: TextEdit[] = [];
  for (const edit of edits.toSorted((left, right) => left.start - right.start || left.end - right.end)) {
    const last = joined.at(-1);
    if (last?.start === edit.start) joined[joined.length - 1] = { ...edit, text: last.text + edit.text };
    else joined.push(edit);
  }
  return joined;
}
