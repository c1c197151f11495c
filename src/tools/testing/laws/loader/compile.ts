import path from "node:path";
import { transformForLaws } from "../watch.ts";
import { downlevel } from "./downlevel.ts";

export const SCRIPT_EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"];

/** Libraries are published compiled. */
export function isProjectScript(file: string): boolean {
  return SCRIPT_EXTENSIONS.includes(path.extname(file)) && !file.split(path.sep).includes("node_modules");
}

/** Expands the templates, then leaves only what Node can run. */
export function compileScript(source: string, file: string, root: string): string {
  const expansion = transformForLaws(source, path.relative(root, file), root);
  if (!expansion) return downlevel(source, file);
  // The helpers are plain JavaScript, and would take Babel ten times as long as the module's own code.
  const { code, helpersStart } = expansion;
  return downlevel(code.slice(0, helpersStart), file) + code.slice(helpersStart);
}

/** By its syntax, as a bundler would decide: a package with no "type" is often written with `import`. */
export function isCommonJs(source: string, file: string): boolean {
  if (/\.m[jt]s$/.test(file)) return false;
  if (file.endsWith(".cjs")) return true;
  return !/^[ \t]*(import\s*[\w{*"']|export\b)/m.test(source) && /\brequire\(|\bexports\b/.test(source);
}
