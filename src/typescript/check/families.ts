import path from "node:path";
import { diagnose } from "../../diagnostics/error.ts";
import { lineStarts, positionAt } from "../../diagnostics/lines.ts";
import type { Range } from "../../diagnostics/range.ts";
import { type Report, reportOf } from "../reports.ts";
import type { PlacedDefinition, TypedFile } from "../typed-file.ts";
import type { TypedProgram } from "./typed-program.ts";

interface Holder {
  readonly file: string;
  readonly typed: TypedFile;
  readonly definition: PlacedDefinition;
  /** Where the tag is written. */
  readonly range: Range;
  readonly isEarlier: boolean;
}

/** The build refuses these where it sees both classes. */
const REPORTED: unknown[] = ["tag-repeated", "earlier-tag-taken"];

/** Reports each class that shares a present or an earlier tag with another of its family, in whichever file that is. */
export function checkFamilies(program: TypedProgram): Report[] {
  const byTag = new Map<string, Holder[]>();
  for (const [file, typed] of program.typed) {
    for (const definition of typed.definitions) {
      if (definition.kind !== "class" || REPORTED.includes(typed.error?.code)) continue;
      [definition, ...(definition.was ?? [])].forEach(({ tag, range }, index) => {
        byTag.set(tag, [...(byTag.get(tag) ?? []), { file, typed, definition, range, isEarlier: index > 0 }]);
      });
    }
  }

  return [...byTag].flatMap(([tag, holders]) => {
    if (holders.length < 2) return [];
    const lineages = holders.map((holder) => new Set(lineageOf(program, holder)));
    return holders.flatMap(({ file, range, isEarlier }, index) => {
      const isRelated = (_: Holder, other: number): boolean =>
        other !== index && [...lineages[other]!].some((ancestor) => lineages[index]!.has(ancestor));
      const rival = holders.find(isRelated);
      const code = isEarlier || rival?.isEarlier ? "earlier-tag-elsewhere" : "tag-elsewhere";
      return rival ? reportOf(file, diagnose(code, range, { tag, place: placeOf(rival) })) : [];
    });
  });
}

function lineageOf(program: TypedProgram, { file, definition: { linkOffset } }: Holder): string[] {
  return linkOffset === undefined ? [] : program.literalsAt(file, linkOffset, "lineage");
}

function placeOf({ file, typed, range }: Holder): string {
  return `${path.relative("", file)}:${positionAt(lineStarts(typed.source), range.start).line + 1}`;
}
