import { fileURLToPath } from "node:url";
import type { Options } from "../../../compiler/options.ts";
import { withInlineMap } from "../transform-module.ts";
import { expandFile } from "./expand-file.ts";
import { isCode } from "./hooks.ts";
import { loader } from "./node.ts";

export function registerInDeno(options: Options): void {
  if (!loader.registerHooks) {
    throw new Error(
      "classy.macro/register needs module.registerHooks, which this Deno lacks. Run `deno upgrade`.",
    );
  }
  loader.registerHooks({
    load(url, context, next) {
      const expansion = isCode(url, context) && expandFile(fileURLToPath(url), options);
      if (!expansion) return next(url, context);
      const type = mediaType(fileURLToPath(url));
      if (!type) return { source: withInlineMap(expansion), format: context.format, shortCircuit: true };
      // Deno strips types and JSX only from what it loads itself, so it is given the expansion as a data URL.
      return next(`data:${type};base64,${Buffer.from(expansion.code).toString("base64")}`, context);
    },
  });
}

function mediaType(file: string): string | undefined {
  if (/\.[jt]sx$/.test(file)) return `text/${file.slice(-3)}`;
  return /\.[cm]?ts$/.test(file) ? "text/typescript" : undefined;
}
