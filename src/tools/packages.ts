import { readFileSync } from "node:fs";
import path from "node:path";
import type { FileInfo } from "../compiler/emit/context.ts";

/** By folder: the name in its package.json, "" if that has none, and `undefined` if there is no such file. */
const names = new Map<string, string | undefined>();

/**
 * The nearest package that has a name, and the file's path there. A package.json with no name may only set `type`
 * for a folder, so it counts only where none has one, and then the outermost tells the most files apart.
 */
export function placeInPackage({ filename, root = "" }: FileInfo): string | undefined {
  const file = path.resolve(root, filename.split("?")[0]!);
  let place: string | undefined;
  for (let below = file, folder; (folder = path.dirname(below)) !== below; below = folder) {
    if (!names.has(folder)) names.set(folder, readName(folder));
    const name = names.get(folder);
    if (name === undefined) continue;
    place = path.relative(folder, file).replaceAll(path.sep, "/");
    if (name) return `${name}:${place}`;
  }
  return place;
}

function readName(folder: string): string | undefined {
  try {
    const text = readFileSync(path.join(folder, "package.json"), "utf8");
    const { name } = JSON.parse(text.replace(/^\uFEFF/, "")) as { name?: unknown };
    return typeof name === "string" ? name : "";
  } catch {
    return undefined;
  }
}
