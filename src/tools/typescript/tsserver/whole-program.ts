import type TypeScript from "typescript";
import { questionsOf } from "../compilers/classic-questions.ts";
import { typedRange } from "../editor/places.ts";
import { byModule, isSourceFile, OpenProgram } from "../program/open-program.ts";
import { plainSurvey } from "../program/plain-survey.ts";
import type { Project } from "./project.ts";

const opened = new WeakMap<TypeScript.Program, OpenProgram>();

/** The same object until a file of the project changes. */
export function wholeProgramOf(project: Project): OpenProgram {
  const program = project.compiler.getProgram()!;
  if (!opened.has(program)) opened.set(program, open(project, program));
  return opened.get(program)!;
}

function open(project: Project, program: TypeScript.Program): OpenProgram {
  const questions = questionsOf(project.ts, program);
  const files = program
    .getSourceFiles()
    .map(({ fileName }) => fileName)
    .filter(isSourceFile);
  const surveys = files.flatMap((file) => {
    const survey = project.codeOf(file)?.typed?.survey;
    return survey ? [[file, survey] as const] : [];
  });
  return new OpenProgram({
    templates: new Map(surveys),
    textOf: (file) => program.getSourceFile(file) && project.sourceOf(file),
    parse: plainSurvey,
    resolve: byModule(questions.resolve),
    classesAt(file, range) {
      const [typed, padding] = [project.typedOf(file), project.paddingOf(file)];
      const shown = typed ? typedRange(typed, range) : range;
      return shown && questions.tagsAt(file, { start: shown.start + padding, end: shown.end + padding });
    },
  });
}
