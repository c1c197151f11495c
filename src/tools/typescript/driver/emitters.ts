// An entry of its own in dist/, so that a check which finds every file in its cache never loads the parser.
import { transform } from "../../transform.ts";
import { checkCodecs } from "../fix/codecs.ts";
import { plainSurvey } from "../program/plain-survey.ts";
import { type TypedFile, typeFile } from "../typed-file.ts";

/** The two forms in which a compiler is shown a file: typed, to check it, and expanded, to write it. */
export interface Emitters {
  typeFile(file: string, source: string, moduleName?: string): TypedFile | undefined;
  readonly plainSurvey: typeof plainSurvey;
  readonly checkCodecs: typeof checkCodecs;
  readonly transform: typeof transform;
}

export const emitters: Emitters = {
  typeFile: (file, source, moduleName) => typeFile(file, source, false, moduleName, false),
  plainSurvey,
  checkCodecs,
  transform,
};
