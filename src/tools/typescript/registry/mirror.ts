import path from "node:path";
import { absolute } from "../driver/typed-program.ts";

const RELATIVE_IMPORT = /(?<=\b(?:from |import |import\(|require\())(["'])(\.\.?(?:\/[^"']*)?)\1/g;
const PASSES_ON = /\bexport (type )?(\*|\{ )/;
const EXTENSION = /\.([cm]?)[jt]sx?$/;

/**
 * Lays out the declarations of `entries` in `folder`. They import one another there, since a class is a type only
 * in its declarations. Other modules are imported where they are, so that their native classes stay the same types.
 */
export function mirror(
  declarations: ReadonlyMap<string, string>,
  entries: readonly string[],
  hasMacros: (file: string) => boolean,
  root: string,
  folder: string,
): { entries: string[]; files: Map<string, string> } {
  const placeOf = (file: string): string =>
    [
      folder,
      ...path
        .relative(root, file)
        .split(path.sep)
        .map((part) => (part === ".." ? "_" : part)),
    ].join("/");
  const declarationOf = (file: string): string => placeOf(file).replace(EXTENSION, ".d.$1ts");
  const sources = new Map([...declarations.keys()].map((file) => [file.replace(EXTENSION, ""), file]));
  const files = new Map<string, string>();

  const mirrored = new Set(entries);
  for (const file of mirrored) {
    const text = declarations.get(file)?.replace(RELATIVE_IMPORT, (_, mark: string, specifier: string) => {
      const target = absolute(path.join(file, "..", specifier));
      const source = sources.get(target.replace(EXTENSION, "")) ?? sources.get(`${target}/index`);
      const isMirrored =
        source !== undefined && (hasMacros(source) || PASSES_ON.test(declarations.get(source)!));
      if (isMirrored) mirrored.add(source);
      const relative = path.posix.relative(
        path.posix.dirname(placeOf(file)),
        isMirrored ? placeOf(target) : target,
      );
      return `${mark}${relative.startsWith("..") ? "" : "./"}${relative}${mark}`;
    });
    if (text !== undefined) files.set(declarationOf(file), text);
  }
  return { entries: entries.map(declarationOf).filter((file) => files.has(file)), files };
}
