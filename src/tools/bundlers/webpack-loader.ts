// The loader that the webpack plugin adds. Unlike `classy.macro/loader`, it puts the shared helpers in the bundle.
import remapping, { type SourceMapInput } from "@jridgewell/remapping";
import { PACKAGE_NAME } from "../../compiler/module/imports.ts";
import type { Options } from "../../compiler/options.ts";
import { pathToHelpers } from "./shared-helpers.ts";
import { isReadAsText, type ModuleContext, transformModule } from "./transform-module.ts";

interface LoaderContext extends ModuleContext {
  readonly resourcePath: string;
  readonly resourceQuery: string;
  getOptions(): Options;
  callback(error: null, code: string | Buffer, map?: SourceMapInput): void;
}

/** It takes bytes, so that a file with no macro goes on exactly as it came. */
export const raw = true;

export default function loader(this: LoaderContext, source: Buffer, map?: SourceMapInput): void {
  if (isReadAsText(this) || !source.includes(PACKAGE_NAME)) return this.callback(null, source, map);
  const { helpers = "shared", ...options } = this.getOptions();
  const result = transformModule(source.toString(), this.resourcePath + this.resourceQuery, {
    ...options,
    helpers,
    helpersFrom: pathToHelpers(this.resourcePath),
  });
  if (!result) return this.callback(null, source, map);
  const ours = result.map as SourceMapInput;
  // Another loader that goes first, such as source-map-loader, may have given a map.
  this.callback(
    null,
    result.code,
    map ? ({ ...(remapping([ours, map], () => null) as object) } as SourceMapInput) : ours,
  );
}
