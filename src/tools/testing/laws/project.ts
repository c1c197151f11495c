import path from "node:path";
import { hasLaws } from "./laws.ts";
import { counted, describeInstance, isAccepted, type Paint, summarize, tally } from "./report.ts";
import type { InstanceResult, LawOptions, LawReport } from "./results.ts";
import { checkSubject, describeError } from "./run.ts";
import { resolveSettings } from "./settings.ts";
import { subjectsOf } from "./subjects.ts";
import { watchModules } from "./watch.ts";

export interface ProjectResult {
  readonly ok: boolean;
  readonly text: string;
  readonly report: LawReport;
}

/** For showing the work as it is done. */
export interface Listener {
  progress?(text: string): void;
  /** Each part of the result's `text`, as soon as it is known. */
  print?(text: string): void;
  paint?: Paint;
}

/**
 * Loads the files, and checks the instances that they declare and all those of the type classes that they
 * define. `load` must evaluate a module in this process, compiling it and its imports with `transformForLaws`.
 */
export async function checkProject(
  files: readonly string[],
  load: (file: string) => Promise<unknown>,
  options: LawOptions = {},
  { progress, print, paint = (_, text) => text }: Listener = {},
): Promise<ProjectResult> {
  const settings = resolveSettings(options);
  const parts: string[] = [];
  const say = (text: string): void => {
    parts.push(text);
    print?.(text);
  };

  let unloaded = 0;
  const { links, defined, origins } = await watchModules(async () => {
    for (const [index, file] of files.entries()) {
      const name = path.relative(".", file);
      progress?.(`Loading ${index + 1}/${files.length} ${name}`);
      await load(file).catch((error: unknown) => {
        unloaded++;
        const reason = describeError(error).replace(/^\w*: (?=error\[)/, "");
        say(`${paint("red", "FAIL")} ${name} could not be loaded\n${reason}`.replaceAll("\n", "\n     "));
      });
    }
  });

  const subjects = [...links]
    .filter(hasLaws)
    .flatMap(subjectsOf)
    .filter(({ link, origin }) => defined.has(link) || origins.has(origin ?? ""));
  const results: InstanceResult[] = [];
  for (const [index, subject] of subjects.entries()) {
    progress?.(`Checking ${index + 1}/${subjects.length} ${subject.link.name} for ${subject.name}`);
    results.push(await checkSubject(subject, settings));
    say(describeInstance(results.at(-1)!, settings.seed, paint));
  }

  const report = tally(results, settings);
  if (results.length > 0) say(`\n${summarize(report)}`);
  else say(`Found no instance with laws in ${counted(files.length, "module")}.`);
  if (unloaded > 0) say(`${counted(unloaded, "module")} could not be loaded.`);
  return { ok: unloaded === 0 && isAccepted(report, settings), text: parts.join("\n"), report };
}
