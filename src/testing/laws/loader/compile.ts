import path from "node:path";
import { transformSync } from "oxc-transform";
import { transformForLaws } from "../watch.ts";

export const SCRIPT_EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"];

/** Libraries are published compiled. */
export function isProjectScript(file: string): boolean {
  return SCRIPT_EXTENSIONS.includes(path.extname(file)) && !file.split(path.sep).includes("node_modules");
}

/** Expands the templates, then leaves only what Node can run: no types and no JSX. */
export function compileScript(source: string, file: string, root: string): string {
  const filename = path.relative(root, file);
  const code = transformForLaws(source, filename, root)?.code ?? source;
  const extension = path.extname(file);
  const isTypeScript = extension.includes("ts");
  if (!isTypeScript && !/<\/|\/>/.test(code)) return code;
  const result = transformSync(file, code, {
    lang: isTypeScript ? (extension === ".tsx" ? "tsx" : "ts") : "jsx",
    sourceType: "unambiguous",
    target: `node${process.versions.node}`,
  });
  const error = result.errors.find(({ severity }) => severity === "Error");
  if (error) throw new SyntaxError(`${filename}: ${error.message}`);
  return result.code;
}

/** By its syntax, as a bundler would decide: a package with no "type" is often written with `import`. */
export function isCommonJs(source: string, file: string): boolean {
  if (/\.m[jt]s$/.test(file)) return false;
  if (file.endsWith(".cjs")) return true;
  return !/^[ \t]*(import\s*[\w{*"']|export\b)/m.test(source) && /\brequire\(|\bexports\b/.test(source);
}
