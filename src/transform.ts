import { withRenderedErrors } from "./diagnostics/render.ts";
import { type SourceMap, sourceMapOf } from "./emit/source-map.ts";
import { splice } from "./emit/splice.ts";
import { expandModule } from "./expand.ts";
import { PACKAGE_NAME } from "./module/imports.ts";
import { parseSource } from "./module/parse-source.ts";
import { type Options, resolveOptions } from "./options.ts";

export interface TransformOptions extends Options {
  /** Names the file in errors and in the map. Its extension chooses the syntax. */
  readonly filename?: string;
  /** The folder that modules are named from in run-time errors. The working directory by default. */
  readonly root?: string;
}

export interface Transformed {
  readonly code: string;
  readonly map: SourceMap;
  /** Where the helper functions begin in `code`. */
  readonly helpersStart: number;
}

/** Expands the macros in a file's text and leaves the rest, types included. Gives `null` if it has none. */
export function transform(
  source: string,
  { filename = "unknown", root = globalThis.process?.cwd(), ...given }: TransformOptions = {},
): Transformed | null {
  const options = resolveOptions(given);
  if (!source.includes(PACKAGE_NAME)) return null;
  return withRenderedErrors(source, filename, () => {
    const expansion = expandModule(source, parseSource(source, filename), options, { filename, root });
    if (expansion.module.imports.length === 0) return null;
    const printed = splice(expansion);
    return {
      code: expansion.helpers ? `${printed.text}\n${expansion.helpers}\n` : printed.text,
      map: sourceMapOf(printed, source, filename),
      helpersStart: printed.text.length,
    };
  });
}
