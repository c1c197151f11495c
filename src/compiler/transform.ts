import type { Program } from "@babel/types";
import { checkComponent, parseComponent } from "./components/component.ts";
import { insert } from "./components/insert.ts";
import { withRenderedErrors } from "./diagnostics/render.ts";
import type { FileInfo } from "./emit/context.ts";
import { type SourceMap, sourceMapOf } from "./emit/source-map.ts";
import { expandModule } from "./expand.ts";
import { readFormat } from "./module/format.ts";
import { PACKAGE_NAME } from "./module/imports.ts";
import { parseSource } from "./module/parse-source.ts";
import { type Options, resolveOptions } from "./options.ts";
import { onlyMentionsPackage } from "./parse/mentions.ts";
import { splice } from "./splice.ts";

export interface TransformOptions extends Options {
  /** Names the file in errors and in the map. Its extension chooses the syntax. */
  readonly filename?: string;
  /** The folder that a relative `filename` starts from. */
  readonly root?: string;
  /** What to import shared helpers from, if not the package. */
  readonly helpersFrom?: string;
  /** As in `FileInfo`. */
  readonly staleTest?: string;
  /** For a host that would leave a `require` unresolved: a file that is not an ES module then inlines its helpers. */
  readonly lacksRequire?: boolean;
}

export interface Transformed {
  readonly code: string;
  readonly map: SourceMap;
  /** Where the helper functions begin in `code`. */
  readonly helpersStart: number;
}

/** Expands the macros in a file's text and leaves the rest, types included. Gives `null` if nothing changes. */
export function transformSource(
  source: string,
  { filename = "unknown", root, helpersFrom, staleTest, lacksRequire, ...given }: TransformOptions = {},
  placeInPackage?: FileInfo["placeInPackage"],
): Transformed | null {
  const options = resolveOptions(given);
  if (!source.includes(PACKAGE_NAME)) return null;
  return withRenderedErrors(source, filename, () => {
    const component = parseComponent(source, filename);
    const program = component?.program ?? parseUnlessMentioned(source, filename);
    if (!program) return null;
    const helpers = lacksRequire && !readFormat(program).isEsModule ? "inline" : options.helpers;
    const file = { filename, root, placeInPackage, helpersFrom, staleTest };
    const expansion = expandModule(source, program, { ...options, helpers }, file);
    if (expansion.module.imports.length + expansion.lightImports.length === 0) return null;
    if (component) checkComponent(component, expansion.module);
    const functions = expansion.helpers && `\n${expansion.helpers}\n`;
    const printed = insert(splice(expansion), component?.helpersOffset ?? source.length, functions);
    return { code: printed.text, map: sourceMapOf(printed, source, filename), helpersStart: printed.start };
  });
}

function parseUnlessMentioned(source: string, filename: string): Program | undefined {
  try {
    return parseSource(source, filename);
  } catch (error) {
    if (onlyMentionsPackage(source)) return undefined;
    throw error;
  }
}
