import { isReadAsText, type ModuleContext, transformModule } from "../bundlers/transform-module.ts";
import type { TransformOptions } from "../transform.ts";

interface LoaderContext extends ModuleContext {
  readonly resourcePath: string;
  getOptions(): TransformOptions;
  callback(error: null, code: string, map?: object): void;
}

/** The latest expansion of each file. Next loads one up to three times: for the server, for the browser, and for its HTML. */
const expansions = new Map<string, { input: string; code: string; map: object }>();

/** Unlike the public loader, this takes `staleTest`. */
export default function loader(this: LoaderContext, source: string, map?: object): void {
  const expansion = isReadAsText(this) ? undefined : expand(source, this.resourcePath, this.getOptions());
  // A copy, since a later loader may change a map in place.
  this.callback(null, expansion?.code ?? source, expansion ? structuredClone(expansion.map) : map);
}

function expand(source: string, file: string, options: TransformOptions) {
  const input = JSON.stringify(options) + source;
  if (expansions.get(file)?.input !== input) {
    const expansion = transformModule(source, file, options);
    if (!expansion) return undefined;
    expansions.set(file, { input, ...expansion });
  }
  return expansions.get(file);
}
