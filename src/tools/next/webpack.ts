import type { Options } from "../../compiler/options.ts";
import { builtModule } from "./app.ts";
import { afterWebpack, type Config } from "./config.ts";

/** For the browser. The server loads every module again after a change. */
const STALE_TEST = "() => __webpack_module__.hot?.active === false";

export function withWebpackRule(config: Config, options: Options): Config {
  return afterWebpack(config, ({ module }, { dev, config: { transpilePackages = [] } }) => {
    // Loaders run from the last to the first.
    module.rules.push({
      test: /\.[cm]?[jt]sx?$/,
      // Not `include`: Next tries that on a style sheet, and at a match turns off its own handling of CSS.
      exclude: (file: string) => !isCompiledByNext(file.replaceAll("\\", "/"), transpilePackages),
      enforce: "pre",
      use: {
        loader: builtModule("next-loader.cjs"),
        options: dev ? { ...options, staleTest: STALE_TEST } : options,
      },
    });
  });
}

function isCompiledByNext(file: string, transpiled: readonly string[]): boolean {
  return (
    !file.includes("/node_modules/") || transpiled.some((name) => file.includes(`/node_modules/${name}/`))
  );
}
