import { readFileSync } from "node:fs";
import { type Options, resolveOptions } from "../../compiler/options.ts";
import { expandFile, SCRIPT_FILE } from "./runtimes/expand-file.ts";
import { withInlineMap } from "./transform-module.ts";

declare const Bun: { resolveSync(specifier: string, folder: string): string };

type Hook<File, Result> = (
  constraints: { filter: RegExp; namespace?: string },
  callback: (file: File) => Result | undefined,
) => unknown;

/** The part of Bun's plugin API that we use. */
interface BunPlugin {
  name: string;
  setup(build: {
    /** Only in `Bun.build`. */
    config?: object;
    onResolve: Hook<
      { path: string; resolveDir: string; with?: { type?: string } },
      { path: string; namespace: string }
    >;
    onLoad: Hook<{ path: string; loader?: string }, { contents: string; loader?: "text" }>;
  }): void;
}

const TEXT = "classy-text";

/** The plugin for `Bun.build` and `Bun.plugin`. */
export default function classy(given?: Options): BunPlugin {
  const options = resolveOptions(given);
  return {
    name: "classy.macro",
    setup(build) {
      build.onLoad({ filter: SCRIPT_FILE, namespace: "file" }, ({ path, loader = "js" }) => {
        const expansion = /^[jt]sx?$/.test(loader) && expandFile(path, options);
        return expansion ? { contents: withInlineMap(expansion) } : undefined;
      });
      if (!build.config) return;
      // `onLoad` is not told that a script is imported as text, so such imports are kept away from it.
      build.onResolve({ filter: SCRIPT_FILE }, (file) =>
        file.with?.type === "text"
          ? { path: Bun.resolveSync(file.path, file.resolveDir), namespace: TEXT }
          : undefined,
      );
      build.onLoad({ filter: SCRIPT_FILE, namespace: TEXT }, ({ path }) => ({
        contents: readFileSync(path, "utf8"),
        loader: "text",
      }));
    },
  };
}
