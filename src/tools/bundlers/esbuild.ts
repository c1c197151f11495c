import { readFile } from "node:fs/promises";
import path from "node:path";
import type { Loader, OnLoadArgs, OnLoadResult, Plugin, PluginBuild } from "esbuild";
import { CompileError } from "../../compiler/diagnostics/error.ts";
import { PACKAGE_NAME } from "../../compiler/module/imports.ts";
import { type Options, resolveOptions } from "../../compiler/options.ts";
import { messageOf, refuseUnexpanded } from "./esbuild-errors.ts";
import { SCRIPT } from "./plugin.ts";
import { resolveInEsbuild } from "./shared-helpers.ts";
import { transformModule, withInlineMap } from "./transform-module.ts";

export interface EsbuildOptions extends Options {
  /** Plugins that load scripts. esbuild lets only one plugin load a file, so this one expands what they return. */
  readonly plugins?: readonly Plugin[];
}

type Contents = string | Uint8Array;

/** Gives the expansion with its source map, or the error, or nothing for a text that has no macro. */
type Expand = (contents: Contents, filename: string) => Pick<OnLoadResult, "contents" | "errors"> | undefined;

const SCRIPT_LOADERS: readonly (Loader | undefined)[] = ["js", "jsx", "ts", "tsx"];

/** The esbuild plugin. */
export default function classy({ plugins = [], ...given }: EsbuildOptions = {}): Plugin {
  const options = resolveOptions(given);
  if (!Array.isArray(plugins) || !plugins.every((plugin) => typeof plugin?.setup === "function"))
    throw new TypeError("The option plugins must be a list of esbuild plugins.");
  return {
    name: PACKAGE_NAME,
    async setup(build) {
      // With no bundle, there is nowhere to put the one copy.
      const helpers = options.helpers ?? (build.initialOptions.bundle ? "shared" : "inline");
      const expand = expander({ ...options, helpers });
      expandStdin(build, expand);
      resolveInEsbuild(build);
      refuseUnexpanded(build);
      for (const plugin of plugins) await plugin.setup(expandingLoads(build, expand, plugin.name));
      build.onLoad({ filter: SCRIPT, namespace: "file" }, async (file) => {
        if (!isScript(build, file)) return undefined;
        // Another plugin may know a file that is not on the disk.
        const expanded = expand(await readFile(file.path).catch(() => ""), file.path);
        return expanded && { ...expanded, loader: "default" };
      });
    },
  };
}

function expander(options: Options): Expand {
  return (contents, filename) => {
    const source = typeof contents === "string" ? contents : new TextDecoder().decode(contents);
    try {
      const result = transformModule(source, filename, options);
      if (!result) return undefined;
      const map = { ...result.map, sources: [path.basename(filename)] };
      return { contents: withInlineMap({ code: result.code, map }) };
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      return { errors: [messageOf(error, source, filename)] };
    }
  };
}

function expandStdin(build: PluginBuild, expand: Expand): void {
  const { initialOptions } = build;
  const { stdin } = initialOptions;
  if (!stdin || !SCRIPT_LOADERS.includes(stdin.loader ?? "js")) return;
  const expanded = expand(stdin.contents, stdin.sourcefile ?? "<stdin>");
  if (!expanded) return;
  const { contents = "", errors } = expanded;
  initialOptions.stdin = { ...stdin, contents };
  if (errors) build.onStart(() => ({ errors }));
}

/** The build as another plugin sees it: the scripts that it loads are expanded on their way to esbuild. */
function expandingLoads(build: PluginBuild, expand: Expand, pluginName: string): PluginBuild {
  const onLoad: PluginBuild["onLoad"] = (filter, load) =>
    build.onLoad(filter, async (file): Promise<OnLoadResult | undefined> => {
      const loaded = await load(file);
      if (!loaded) return undefined;
      const { contents, loader = "js" } = loaded;
      const isCode = loader === "default" ? isScript(build, file) : SCRIPT_LOADERS.includes(loader);
      const expanded = contents && isCode ? expand(contents, file.path) : undefined;
      const errors = [...(loaded.errors ?? []), ...(expanded?.errors ?? [])];
      return { pluginName, ...loaded, ...expanded, errors };
    });
  return { ...build, onLoad };
}

function isScript({ initialOptions }: PluginBuild, file: OnLoadArgs): boolean {
  if (file.with?.type !== undefined || /[?&]raw\b/.test(file.suffix)) return false;
  // The longest extension wins, as `.worklet.js` does over `.js`.
  const [, loader] =
    Object.entries(initialOptions.loader ?? {})
      .filter(([extension]) => file.path.endsWith(extension))
      .sort(([left], [right]) => right.length - left.length)[0] ?? [];
  return loader === undefined ? SCRIPT.test(file.path) : SCRIPT_LOADERS.includes(loader);
}
