import path from "node:path";
import { PACKAGE_NAME } from "../../compiler/module/imports.ts";
import { type Options, resolveOptions } from "../../compiler/options.ts";
import { version } from "../version.ts";
import { SCRIPT } from "./plugin.ts";
import { PACKAGE_FOLDER } from "./shared-helpers.ts";

interface Compiler {
  readonly options: { readonly module: { readonly rules: unknown[] } };
}

/** The webpack plugin. Its type names only what webpack requires, so that it fits the copy inside Next.js too. */
export default function classy(given?: Options): { apply(compiler: object): void } {
  const options = resolveOptions(given);
  const loader = {
    loader: path.join(PACKAGE_FOLDER, "dist/webpack-loader.cjs"),
    options,
    // All that webpack's disk cache knows of the options is this name, which must change when the output would.
    ident: `${PACKAGE_NAME}@${version}(${Object.entries(options).join(";")})`,
  };
  const use = ({ resource = "", resourceQuery = "" }): object[] =>
    SCRIPT.test(resource + resourceQuery) ? [loader] : [];
  return {
    apply(compiler) {
      // A TypeScript strip that ran first would drop the imports that only template text names.
      (compiler as Compiler).options.module.rules.unshift({ enforce: "pre", use });
    },
  };
}
