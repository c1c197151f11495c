import { CompileError } from "../../compiler/diagnostics/error.ts";
import { transform, type Transformed, type TransformOptions } from "../transform.ts";

/** `transform` for a bundler, which names a module by its path and perhaps a query. */
export function transformModule(
  source: string,
  id: string,
  options: TransformOptions,
): Pick<Transformed, "code" | "map"> | null {
  try {
    const result = transform(source, { ...options, filename: filenameOf(id) });
    return result && { code: result.code, map: result.map };
  } catch (error) {
    // The mistake is in the user's file, so a trace through the compiler would only bury the message.
    if (error instanceof CompileError) error.stack = "";
    throw error;
  }
}

/** The extension picks the syntax, and for a block of a Vue file it stands at the end of the query. */
export function filenameOf(id: string): string {
  return id.replace(/\?.*?(?:&lang(\.\w+))?$/, "$1");
}

/** What webpack and Rspack tell a loader of the module that it loads. */
export interface ModuleContext {
  readonly _module?: { readonly type: string };
}

/** Other assets, such as a worklet's file, are still run as code. */
export function isReadAsText({ _module }: ModuleContext): boolean {
  return _module?.type === "asset/source" || _module?.type === "asset/bytes";
}

export function withInlineMap({ code, map }: { code: string; map: object }): string {
  const encoded = Buffer.from(JSON.stringify(map)).toString("base64");
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${encoded}\n`;
}
