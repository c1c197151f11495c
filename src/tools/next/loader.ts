import { isReadAsText, type ModuleContext, transformModule } from "../bundlers/transform-module.ts";
import type { TransformOptions } from "../transform.ts";

interface LoaderContext extends ModuleContext {
  readonly resourcePath: string;
  getOptions(): TransformOptions;
  callback(error: null, code: string, map?: object): void;
}

/** Unlike the public loader, this takes `staleTest`. */
export default function loader(this: LoaderContext, source: string, map?: object): void {
  const result = isReadAsText(this) ? null : transformModule(source, this.resourcePath, this.getOptions());
  this.callback(null, result?.code ?? source, result?.map ?? map);
}
