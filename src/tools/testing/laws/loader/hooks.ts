// Node's module hooks. They run on a thread of their own, so this file is an entry of the build.
import { readFile } from "node:fs/promises";
import type { LoadHook, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { compileScript, isCommonJs, isProjectScript } from "./compile.ts";
import { withEnvironment } from "./environment.ts";
import { resolveLikeBundler } from "./resolve.ts";

const ASSET = /\.(css|less|s[ac]ss|svg|png|jpe?g|gif|webp|avif|ico|woff2?)$/;

let root = "";

export function initialize(folder: string): void {
  root = folder;
}

export const resolve: ResolveHook = async (specifier, context, next) => {
  try {
    return await next(specifier, context);
  } catch (error) {
    const importer = context.parentURL?.startsWith("file:") ? fileURLToPath(context.parentURL) : undefined;
    const [name = "", query = ""] = specifier.split(/(?=\?)/);
    const file = importer && resolveLikeBundler(name, importer);
    if (!file) throw error;
    return next(pathToFileURL(file).href + query, context);
  }
};

export const load: LoadHook = async (url, context, next) => {
  if (!url.startsWith("file:")) return next(url, context);
  const file = fileURLToPath(url);
  const asModule = (source: string): ReturnType<LoadHook> => ({
    format: "module",
    source,
    shortCircuit: true,
  });
  const query = new URL(url).searchParams;
  if (query.has("raw") || context.importAttributes.type === "text") {
    return asModule(`export default ${JSON.stringify(await readFile(file, "utf8"))};`);
  }
  if (query.has("url")) return asModule(`export default ${JSON.stringify(pathToFileURL(file).href)};`);
  // No law depends on a worker, a style sheet or a picture, but the module beside the instance may import one.
  if (query.has("worker") || query.has("sharedworker")) return asModule("export default class {}");
  if (ASSET.test(file)) return asModule("export default {};");
  if (file.endsWith(".json")) return next(url, { ...context, importAttributes: { type: "json" } });
  if (!isProjectScript(file)) return next(url, context);
  const source = await readFile(file, "utf8");
  // With no source, Node hands the file to `require`, which register.ts has prepared.
  if (isCommonJs(source, file)) return { format: "commonjs", shortCircuit: true };
  return asModule(withEnvironment(compileScript(source, file, root)));
};
