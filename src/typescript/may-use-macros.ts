import { PACKAGE_NAME } from "../module/imports.ts";

/** A quick test that spares most files a parse. */
export function mayUseMacros(file: string, source: string): boolean {
  return source.includes(PACKAGE_NAME) && /(?<!\.d)\.[cm]?[jt]sx?$/.test(file);
}
