import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import remapping, { type SourceMapInput } from "@jridgewell/remapping";
import { transformModule, withInlineMap } from "../bundlers/transform-module.ts";
import { version } from "../version.ts";
import type { SwcPlugin } from "./config.ts";
import { NEXT_TRANSFORMER } from "./jest.ts";
import { takeSwcPlugin } from "./swc-plugin.ts";

interface Run {
  configString: string;
  instrument: boolean;
  supportsStaticESM?: boolean;
}

interface Transformer {
  process(source: string, file: string, run: Run): { code: string };
  getCacheKey?(source: string, file: string, run: Run): string;
}

export default { createTransformer };

/** Next's transformer for Jest, with the templates expanded first. */
function createTransformer(given: { swcPlugins?: SwcPlugin[] }): Transformer {
  const [{ experimental: settings = {} }, options] = takeSwcPlugin({ experimental: given });
  // Not later: as it loads, Next.js 16.3 replaces the hook by which Jest maps stack traces.
  const ofNext = createRequire(import.meta.url)(process.env[NEXT_TRANSFORMER]!) as {
    createTransformer(settings: object): Transformer;
  };
  const next = ofNext.createTransformer(settings);
  return {
    process(source, file, run) {
      // Another project in the same run may not use withClassy.
      const expanded = options && transformModule(source, file, options);
      const compiled = next.process(expanded?.code ?? source, file, run);
      return expanded ? { code: tracedThrough(compiled.code, expanded.map) } : compiled;
    },
    getCacheKey(source, file, { configString, instrument, supportsStaticESM }) {
      const inputs = [version, source, file, configString, instrument, supportsStaticESM];
      return createHash("sha256").update(JSON.stringify(inputs)).digest("hex");
    },
  };
}

/** Next.js 16 reads no map that comes with its input, so its own leads only as far as the expansion. */
function tracedThrough(compiled: string, expansion: object): string {
  const inline = /\n\/\/# sourceMappingURL=data:[^,]*base64,(\S*)\s*$/.exec(compiled);
  if (!inline) return compiled;
  const maps = [Buffer.from(inline[1]!, "base64").toString(), expansion as SourceMapInput];
  return withInlineMap({ code: compiled.slice(0, inline.index), map: remapping(maps, () => null) });
}
