// Node's module hooks. On Node 20 they run on a thread of their own, so this file is an entry of the build.
import type { LoadFnOutput, LoadHook, LoadHookContext } from "node:module";
import { fileURLToPath } from "node:url";
import type { Options } from "../../../compiler/options.ts";
import { withInlineMap } from "../transform-module.ts";
import { expandFile, expandText } from "./expand-file.ts";
import { standIn } from "./stand-in.ts";

export type SyncLoadHook = (
  url: string,
  context: LoadHookContext,
  next: (url: string, context: LoadHookContext) => LoadFnOutput,
) => LoadFnOutput;

interface Loading {
  readonly context: LoadHookContext & { source: string };
  /** Expands what another hook read in a way of its own, as that of Yarn Plug'n'Play does. */
  complete(loaded: LoadFnOutput): LoadFnOutput;
  end(): void;
}

let threadOptions: Options = {};

export function initialize(options: Options): void {
  threadOptions = options;
}

export const load: LoadHook = async (url, context, next) => {
  const loading = begin(url, context, threadOptions);
  if (!loading) return next(url, context);
  try {
    return loading.complete(await next(url, loading.context));
  } finally {
    loading.end();
  }
};

export function syncLoad(options: Options): SyncLoadHook {
  return (url, context, next) => {
    const loading = begin(url, context, options);
    if (!loading) return next(url, context);
    try {
      return loading.complete(next(url, loading.context));
    } finally {
      loading.end();
    }
  };
}

/** Whether a module is a file, and is not imported as data. */
export function isCode(url: string, context: LoadHookContext): boolean {
  return url.startsWith("file:") && context.importAttributes?.type === undefined;
}

/** Puts the expansion beneath the other hooks. Node's own, the last of them, takes `source` in place of the file. */
function begin(url: string, context: LoadHookContext, options: Options): Loading | undefined {
  if (!isCode(url, context)) return undefined;
  // Playwright compiles a file under this name first, and keeps the result.
  const file = fileURLToPath(url).replace(/\.esm\.preflight$/, "");
  const expansion = expandFile(file, options);
  if (!expansion) return undefined;
  const source = withInlineMap(expansion);
  return {
    context: { ...context, source },
    complete(loaded) {
      if (!loaded.source || loaded.source === source) return loaded;
      const text =
        typeof loaded.source === "string" ? loaded.source : new TextDecoder().decode(loaded.source);
      const late = expandText(text, file, options);
      return late ? { ...loaded, source: withInlineMap(late) } : loaded;
    },
    end: standIn(file, source),
  };
}
