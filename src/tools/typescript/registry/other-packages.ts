// A package of a workspace is often imported as source. A compiler takes it for a library, and declares nothing of it.
import { existsSync } from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { foldersAbove } from "../folders-above.ts";
import { textOf } from "../text-of.ts";
import { quote } from "../typed/code.ts";
import { isRegistry } from "./marker.ts";

const PACKAGE_IMPORT = /\b(?:from |import |import\(|require\()["']((?:@[^"'/]+\/)?[^"'/.][^"'/]*)/g;
const REFERENCE = /^\/\/\/ <reference path="(.*)"/gm;
const ENTRIES = /interface ClassyRegistry \{[^]*/;

/** Tells whether a program already has a tag from the `classy types` of another project. */
export function registeredElsewhere(files: readonly string[], ownIndex: string): (tag: string) => boolean {
  const entries = files
    .filter((file) => file.endsWith(".d.ts") && file !== ownIndex && !file.includes("/node_modules/"))
    .flatMap((index) => {
      const text = textOf(index) ?? "";
      const references = isRegistry(text) ? [...text.matchAll(REFERENCE)] : [];
      return references.map(([, file]) => textOf(path.join(index, "..", file!)) ?? "");
    })
    .flatMap((text) => ENTRIES.exec(text) ?? []);
  return (tag) => entries.some((text) => text.includes(`${quote(tag)}: `));
}

/** A package that these declarations import, and that could not be found from the folder that they are copied to. */
export function unreachableImport(declarations: Iterable<string>, folder: string): string | undefined {
  const isInstalled = (name: string): boolean =>
    [name, `@types/${name.replace(/^@(.*)\//, "$1__")}`].some((each) =>
      foldersAbove(folder).some((above) => existsSync(path.join(above, "node_modules", each))),
    );
  const code = [...declarations].join("\n").replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, "");
  return [...code.matchAll(PACKAGE_IMPORT)]
    .map(([, name]) => name!)
    .find((name) => !isBuiltin(name) && !isInstalled(name));
}
