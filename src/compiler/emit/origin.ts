import { lastStartingBy } from "../diagnostics/range.ts";
import type { Site } from "../module/sites.ts";
import type { Context } from "./context.ts";
import { quote } from "./literals.ts";

/** A function that stands for this evaluation of this module, and returns the module's place. */
export function origin(context: Context): string {
  const [first, second] = context.module.sites;
  const { staleTest } = context.file;
  // A file for each class is common, and there the function is needed once.
  if (!staleTest && !second && first!.macro === "defclass" && repeatableSite(context, first!) === undefined) {
    return `() => ${quote(placeOf(context))}`;
  }
  const name = `${context.module.prefix}origin`;
  if (!context.declarations.has(name)) {
    context.declarations.set(name, `function ${name}() {\n  return ${quote(placeOf(context))};\n}`);
    if (staleTest) context.declarations.set(staleTest, `${name}.isStale = ${staleTest};`);
  }
  return name;
}

/** The number of a site that one evaluation of its module may run more than once, as in a function or a loop. */
export function repeatableSite({ module }: Context, site: Site): number | undefined {
  if (site.scope === module.scope && (site.statement || site.beginsStatement)) return undefined;
  return lastStartingBy(module.sites, site.nameRange.start, ({ nameRange }) => nameRange.start) + 1;
}

/** What tells the file from every other, is the same after an edit, and is never an absolute path. */
function placeOf({ file, module }: Context): string {
  if (file.filename === "unknown") return `module ${checksum(module.source)}`;
  const parts = split(file.filename.split("?")[0]!);
  const installed = parts.slice(parts.lastIndexOf("node_modules") + 1);
  const nameLength = installed[0]?.startsWith("@") ? 2 : 1;
  if (installed.length < parts.length && installed.length > nameLength) {
    return `${installed.slice(0, nameLength).join("/")}:${installed.slice(nameLength).join("/")}`;
  }
  const isAbsolute = /^([\\/]|\w+:)/.test(file.filename);
  return (
    file.placeInPackage?.(file) ?? (isAbsolute ? pathFrom(split(file.root ?? ""), parts) : parts.join("/"))
  );
}

function pathFrom(root: readonly string[], parts: readonly string[]): string {
  let shared = 0;
  while (shared < root.length && root[shared] === parts[shared]) shared++;
  // With no folder in common, the way there would spell out the whole path.
  if (shared === 0) return `${checksum(parts.join("/"))}/${parts.slice(-2).join("/")}`;
  return "../".repeat(root.length - shared) + parts.slice(shared).join("/");
}

function split(path: string): string[] {
  return path.split(/[\\/]/).filter((part) => part !== "" && part !== ".");
}

function checksum(text: string): number {
  let sum = 0;
  for (const character of text) sum = (sum * 31 + character.codePointAt(0)!) % 1_000_000_007;
  return sum;
}
