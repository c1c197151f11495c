import { honourDirectives } from "../directives.ts";
import { typedRange } from "../editor/places.ts";
import { byModule, OpenProgram } from "../program/open-program.ts";
import { programWarnings } from "../program/program-warnings.ts";
import { afterSecondLook, type Recheck } from "./second-look.ts";
import type { Report } from "../report.ts";
import { textOf } from "../text-of.ts";
import { translate } from "../translate-reports.ts";
import type { TypedFile } from "../typed-file.ts";
import type { Emitters } from "./emitters.ts";
import { checkFamilies } from "./families.ts";
import { reworded } from "./reworded.ts";
import { absolute, type TypedProgram } from "./typed-program.ts";

/** Opens the project again, with more text after each typed form. */
export type Reopen = (ending?: (typed: TypedFile) => string) => TypedProgram;

/** The reports on types, amended by what only the whole program shows. */
export function acrossFiles(
  found: readonly Report[],
  program: TypedProgram,
  emitters: Emitters,
  reopen: Reopen,
): readonly Report[] {
  const whole = wholeProgramOf(program, emitters);
  if (whole.classes.length === 0) return found;
  const warnings = new Map(
    program
      .files()
      .map(absolute)
      .map((file) => [file, programWarnings(whole, file)]),
  );
  const stands = ({ file = "", code, range }: Report): boolean =>
    !warnings.get(absolute(file))?.voids(code, range.start);

  const recheck: Recheck = (files, ending) => {
    const again = reopen(ending);
    try {
      const reports = again.typeErrorsIn(files).flatMap((report) => translate(report, again.typedFile));
      return honourDirectives([...reworded(again, reports), ...checkFamilies(again)], again.typedFile).filter(
        stands,
      );
    } finally {
      again.close();
    }
  };
  const typedFiles = [...program.typed.values()];
  return [
    ...afterSecondLook(found.filter(stands), typedFiles, whole, recheck),
    ...[...warnings.values()].flatMap(({ reports }) => reports),
  ];
}

function wholeProgramOf(program: TypedProgram, emitters: Emitters): OpenProgram {
  return new OpenProgram({
    templates: new Map([...program.typed].flatMap(([file, { survey }]) => (survey ? [[file, survey]] : []))),
    textOf: (file) => program.typed.get(file)?.source ?? textOf(file),
    parse: emitters.plainSurvey,
    resolve: byModule(program.resolve),
    classesAt(file, range) {
      const typed = program.typedFile(file);
      const shown = typed ? typedRange(typed, range) : range;
      return shown && program.tagsAt(file, shown);
    },
  });
}
