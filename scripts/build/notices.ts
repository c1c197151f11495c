import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { root } from "./output.ts";

interface Manifest {
  name: string;
  version: string;
  license?: string;
}

/** The licence of each package that one of `files` belongs to. Packages with the same text share an entry. */
export function notices(files: readonly string[]): string {
  const folders = files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []);
  const packagesByText = new Map<string, Set<string>>();
  for (const folder of [...new Set(folders)].sort()) {
    const read = (name: string): string => readFileSync(path.join(root, folder, name), "utf8").trim();
    const { name, version, license } = JSON.parse(read("package.json")) as Manifest;
    const texts = readdirSync(path.join(root, folder))
      .filter((file) => /^(licen[cs]e|copying|notice|third.?party)/i.test(file))
      .map(read);
    if (texts.length === 0 && !license)
      throw new Error(`${name} states no licence, so it cannot be bundled.`);
    const text = texts.join("\n\n") || `Licensed under ${license}.`;
    packagesByText.set(text, (packagesByText.get(text) ?? new Set<string>()).add(`${name} ${version}`));
  }
  const entries = [...packagesByText].map(([text, names]) => `${[...names].join("\n")}\n\n${text}\n`);
  return ["The files in this folder hold code from these packages.\n", ...entries].join(
    `\n${"=".repeat(80)}\n`,
  );
}
