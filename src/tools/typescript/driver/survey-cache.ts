import type { Survey } from "../../../compiler/warnings/program/survey.ts";
import { cacheFileOf, readCache, writeCache } from "./cache-file.ts";
import type { Emitters } from "./emitters.ts";
import { stamp } from "./typed-cache.ts";

interface Entry {
  readonly text: string;
  readonly survey?: Survey;
}

/** Keeps the surveys of the files with no template from one run to the next, so that a run need not load the parser. */
export function surveyCache(
  configFile: string | undefined,
  make: Emitters["plainSurvey"],
): { survey: Emitters["plainSurvey"]; save(): void } {
  const place = (): string | undefined => configFile && cacheFileOf(`${configFile}.surveys`);
  const used = new Map<string, Entry>();
  let stored: Map<string, Entry> | undefined;
  return {
    survey(file, text) {
      stored ??= place() ? readCache(place()!, stamp()) : new Map<string, Entry>();
      const known = stored.get(file);
      used.set(file, known?.text === text ? known : { text, survey: make(file, text) });
      return used.get(file)!.survey;
    },
    save() {
      const isChanged = [...used].some(([file, entry]) => stored!.get(file) !== entry);
      if (isChanged && place()) writeCache(place()!, stamp(), used);
    },
  };
}
