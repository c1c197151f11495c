import { createRequire } from "node:module";
import { mayUseMacros } from "../may-use-macros.ts";
import { moduleNamer } from "../module-name.ts";
import type { TypedFile } from "../typed-file.ts";
import type { Emitters } from "./emitters.ts";
import { surveyCache } from "./survey-cache.ts";
import { type Summary, TypedCache } from "./typed-cache.ts";

/** By `require`, since a compiler asks for a file's text and waits. */
const load = (): Emitters =>
  (createRequire(import.meta.url)("./emitters.cjs") as { emitters: Emitters }).emitters;

/** Runs with emitters that reuse the typed forms of the project's last run, and keeps those of this one. */
export function withCachedEmitters<Result>(
  configFile: string | undefined,
  run: (emitters: Emitters) => Result,
): Result {
  const cache = TypedCache.of(configFile);
  const surveys = surveyCache(configFile, (...args) => load().plainSurvey(...args));
  const nameOf = moduleNamer();

  function typeFile(file: string, source: string): TypedFile | undefined {
    if (!mayUseMacros(file, source)) return undefined;
    const input = { file, source, moduleName: nameOf(file) };
    const make = (): TypedFile | undefined => {
      const typed = load().typeFile(file, source, input.moduleName);
      if (typed) cache.set(input, typed);
      return typed;
    };
    const known = cache.get(input);
    return known ? withSegments(known, make) : make();
  }

  const result = run({
    typeFile,
    plainSurvey: surveys.survey,
    checkCodecs: (...args) => load().checkCodecs(...args),
    transform: (...args) => load().transform(...args),
  });
  cache.save();
  surveys.save();
  return result;
}

export function withSegments(known: Summary, remake: () => TypedFile | undefined): TypedFile {
  let { segments } = known;
  return {
    ...known,
    get segments() {
      return (segments ??= remake()!.segments);
    },
  };
}
