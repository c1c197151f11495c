import path from "node:path";
import { diagnose } from "../../diagnostics/error.ts";
import { lineStarts, positionAt } from "../../diagnostics/lines.ts";
import { type Report, reportOf } from "../reports.ts";
import type { PlacedDefinition, TypedFile } from "../typed-file.ts";
import type { TypedProgram } from "./typed-program.ts";

interface Holder {
  readonly file: string;
  readonly typed: TypedFile;
  readonly definition: PlacedDefinition;
}

/** Reports each class that shares its tag with another of its family, in whichever file that is. */
export function checkFamilies(program: TypedProgram): Report[] {
  const byTag = new Map<string, Holder[]>();
  for (const [file, typed] of program.typed) {
    for (const definition of typed.definitions) {
      if (definition.kind !== "class" || typed.error?.code === "tag-repeated") continue;
      byTag.set(definition.tag, [...(byTag.get(definition.tag) ?? []), { file, typed, definition }]);
    }
  }

  return [...byTag].flatMap(([tag, holders]) => {
    if (holders.length < 2) return [];
    const lineages = holders.map((holder) => new Set(lineageOf(program, holder)));
    return holders.flatMap(({ file, definition }, index) => {
      const isRelated = (_: Holder, other: number): boolean =>
        other !== index && [...lineages[other]!].some((ancestor) => lineages[index]!.has(ancestor));
      const rival = holders.find(isRelated);
      return rival
        ? reportOf(file, diagnose("tag-elsewhere", definition.range, { tag, place: placeOf(rival) }))
        : [];
    });
  });
}

function lineageOf(program: TypedProgram, { file, definition: { linkOffset } }: Holder): string[] {
  return linkOffset === undefined ? [] : program.literalsAt(file, linkOffset, "lineage");
}

function placeOf({ file, typed, definition }: Holder): string {
  return `${path.relative("", file)}:${positionAt(lineStarts(typed.source), definition.range.start).line + 1}`;
}
