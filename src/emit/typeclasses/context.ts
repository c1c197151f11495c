import type { Context } from "../context.ts";
import { quote } from "../literals.ts";

export interface TypeClassContext extends Context {
  /** Function declarations for the top level, by name. They go beside the helpers. */
  readonly declarations: Map<string, string>;
}

/** The name of a function that stands for this evaluation of this module, and returns the module's path. */
export function origin(context: TypeClassContext): string {
  const name = `${context.module.prefix}origin`;
  if (!context.declarations.has(name)) {
    context.declarations.set(name, `function ${name}() {\n  return ${quote(modulePath(context))};\n}`);
  }
  return name;
}

/**
 * The path from the host's working directory, which an edit does not change and which is the same on every
 * machine. A file outside that directory goes by its folder and its name, and a nameless one by its text.
 */
function modulePath({ file, module }: Context): string {
  if (file.filename === "unknown") return `module ${checksum(module.source)}`;
  const split = (path: string): string[] => path.split(/[\\/]/).filter((part) => part !== "" && part !== ".");
  const parts = split(file.filename.split("?")[0]!);
  const root = split(file.root ?? "");
  const isAbsolute = /^([\\/]|\w+:)/.test(file.filename);
  if (!isAbsolute && !parts.includes("..")) return parts.join("/");
  const isInside = isAbsolute && root.length > 0 && root.every((part, index) => parts[index] === part);
  return (isInside ? parts.slice(root.length) : parts.slice(-2)).join("/");
}

function checksum(text: string): number {
  let sum = 0;
  for (const character of text) sum = (sum * 31 + character.codePointAt(0)!) % 1_000_000_007;
  return sum;
}
