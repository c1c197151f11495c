import type { Program } from "@babel/types";
import type { Diagnostic } from "../../diagnostics/error.ts";
import type { ModuleModel } from "../../model/module-model.ts";
import { warnOfCalls } from "./class-calls.ts";
import { readSurvey } from "./read-survey.ts";
import { WholeProgram } from "./whole-program.ts";

/** The warnings that need a whole program, as far as one file shows them without types. */
export function warnWithinFile(file: string, program: Program, model: ModuleModel): Diagnostic[] {
  const whole = new WholeProgram({
    templates: new Map([[file, readSurvey(file, program, model.module, model)]]),
    survey: () => undefined,
    resolve: () => undefined,
    // In TypeScript, a type that is not written out may rule the override out, as `classy check` would see.
    classesAt: () => (/\.[cm]?tsx?$/.test(file) ? [] : undefined),
  });
  return warnOfCalls(whole, file);
}
