import path from "node:path";
import { diagnose } from "../../../compiler/diagnostics/error.ts";
import { lineStarts, positionAt } from "../../../compiler/diagnostics/lines.ts";
import type { Range } from "../../../compiler/diagnostics/range.ts";
import type { Report } from "../report.ts";
import { reportOf } from "../translate-reports.ts";
import type { PlacedDefinition, TypedFile } from "../typed-file.ts";
import type { TypedProgram } from "./typed-program.ts";

interface Holder {
  readonly file: string;
  readonly typed: TypedFile;
  readonly definition: PlacedDefinition;
  /** Set if it holds the tag as an earlier one: where that is written. */
  readonly earlier?: Range;
}

/** The build's errors where it sees both classes. */
const REPORTED: unknown[] = ["tag-repeated", "earlier-tag-taken"];

/** Reports each class that shares a tag with another of its family, or with one whose instances it would get. */
export function checkFamilies(program: TypedProgram): Report[] {
  const byTag = new Map<string, Holder[]>();
  const add = (tag: string, holder: Holder): unknown => byTag.set(tag, [...(byTag.get(tag) ?? []), holder]);
  const withInstances: Holder[] = [];
  for (const [file, typed] of program.typed) {
    for (const definition of typed.definitions) {
      const holder = { file, typed, definition };
      if (definition.kind === "instance" || definition.derives) withInstances.push(holder);
      if (definition.kind !== "class" || typed.errors.some(({ code }) => REPORTED.includes(code))) continue;
      add(definition.tag, holder);
      for (const { tag, range } of definition.was ?? []) add(tag, { ...holder, earlier: range });
    }
  }

  let served: string[][] | undefined;
  // An instance is for a class and its descendants, which are those whose lineage holds the whole of its own.
  const hasInstance = (lineage: Set<string>): boolean =>
    (served ??= withInstances.map((holder) => lineageOf(program, holder))).some(
      (owner) => owner.length > 0 && owner.every((ancestor) => lineage.has(ancestor)),
    );

  return [...byTag].flatMap(([tag, holders]) => {
    if (holders.length < 2) return [];
    const lineages = holders.map((holder) => new Set(lineageOf(program, holder)));
    const isServed = lineages.map(hasInstance);
    return holders.flatMap(({ file, definition, earlier }, index) => {
      const isRelated = (_: Holder, other: number): boolean =>
        other !== index && [...lineages[other]!].some((ancestor) => lineages[index]!.has(ancestor));
      const relative = holders.find(isRelated);
      const rival =
        relative ?? holders.find((_, other) => other !== index && (isServed[index] || isServed[other]));
      const clash = (earlier ?? relative?.earlier) ? "earlier-tag-elsewhere" : "tag-elsewhere";
      const code = relative ? clash : "tag-shares-instances";
      const range = earlier ?? definition.range;
      return rival ? reportOf(file, diagnose(code, range, { tag, place: placeOf(rival) })) : [];
    });
  });
}

function lineageOf(program: TypedProgram, { file, definition: { linkOffset } }: Holder): string[] {
  return linkOffset === undefined ? [] : program.literalsAt(file, linkOffset, "lineage");
}

function placeOf({ file, typed, definition }: Holder): string {
  return `${path.relative("", file)}:${positionAt(lineStarts(typed.source), definition.range.start).line + 1}`;
}
