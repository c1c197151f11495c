/** Not its other entries, such as the prelude, which hold no macros. */
const MACRO_PACKAGE = /classy\.macro(?!\/)/;

/** A quick test that spares most files a parse. */
export function mayUseMacros(file: string, source: string): boolean {
  return MACRO_PACKAGE.test(source) && /(?<!\.d)\.[cm]?[jt]sx?$/.test(file);
}
