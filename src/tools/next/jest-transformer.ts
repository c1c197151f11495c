import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import path from "node:path";
import { transformModule, withInlineMap } from "../bundlers/transform-module.ts";
import { version } from "../version.ts";
import type { SwcPlugin } from "./config.ts";
import { takeSwcPlugin } from "./swc-plugin.ts";

interface Run {
  config: { rootDir: string };
  configString: string;
  instrument: boolean;
  supportsStaticESM?: boolean;
}

interface Transformer {
  process(source: string, file: string, run: Run): unknown;
  getCacheKey?(source: string, file: string, run: Run): string;
}

/** Next's transformer for Jest, with the templates expanded first. */
export function createTransformer(given: { swcPlugins?: SwcPlugin[] }): Transformer {
  const [{ experimental: settings = {} }, options] = takeSwcPlugin({ experimental: given });
  let next: Transformer | undefined;
  return {
    process(source, file, run) {
      next ??= transformerOfNext(settings, [run.config.rootDir, path.dirname(file)]);
      // Another project in the same run may not use withClassy.
      const expanded = options && transformModule(source, file, options);
      return next.process(expanded ? withInlineMap(expanded) : source, file, run);
    },
    getCacheKey(source, file, { configString, instrument, supportsStaticESM }) {
      const inputs = [version, source, file, configString, instrument, supportsStaticESM];
      return createHash("sha256").update(JSON.stringify(inputs)).digest("hex");
    },
  };
}

function transformerOfNext(settings: object, paths: string[]): Transformer {
  const require = createRequire(import.meta.url);
  const file = require.resolve("next/dist/build/swc/jest-transformer", { paths });
  return (require(file) as { createTransformer(settings: object): Transformer }).createTransformer(settings);
}
