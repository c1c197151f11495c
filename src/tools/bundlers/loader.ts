import { type Options, resolveOptions } from "../../compiler/options.ts";
import { isReadAsText, type ModuleContext, transformModule } from "./transform-module.ts";

/** The part of the loader API that webpack, Rspack and Turbopack all have. */
interface LoaderContext extends ModuleContext {
  readonly resourcePath: string;
  getOptions(): Options;
  callback(error: null, code: string, map?: object): void;
}

/** The loader, for hosts whose SWC is too old for the Wasm plugin. It must be the first to see a file. */
export default function loader(this: LoaderContext, source: string, map?: object): void {
  if (isReadAsText(this)) return this.callback(null, source, map);
  const result = transformModule(source, this.resourcePath, resolveOptions(this.getOptions()));
  this.callback(null, result?.code ?? source, result?.map ?? map);
}
