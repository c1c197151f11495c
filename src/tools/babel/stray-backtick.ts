import type { ParserOptions } from "@babel/core";
import { withRenderedErrors } from "../../compiler/diagnostics/render.ts";
import { PACKAGE_NAME } from "../../compiler/module/imports.ts";
import { parserError } from "../../compiler/module/parse-source.ts";
import { blameStrayBacktick, findStrayBacktick } from "../../compiler/module/stray-backtick.ts";

/** A `parserOverride` that never gives a tree, so Babel or another plugin still parses the file. */
export function explainStrayBacktick(
  source: string,
  options: ParserOptions & { sourceFileName?: string },
  parse: (source: string, options: ParserOptions) => unknown,
): undefined {
  if (!source.includes(PACKAGE_NAME) || findStrayBacktick(source) === undefined) return;
  try {
    parse(source, options);
  } catch (thrown) {
    const { offset } = parserError(thrown);
    withRenderedErrors(source, options.sourceFileName ?? "unknown", () => blameStrayBacktick(source, offset));
  }
}
