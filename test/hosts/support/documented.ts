import { readFileSync } from "node:fs";
import path from "node:path";
import { checkout } from "./paths.ts";

export const manual = readFileSync(path.join(checkout, "docs/setup.md"), "utf8");

/** The files that a section of docs/setup.md tells the user to write, so that the tests use those very files. */
export function documented(heading: string) {
  const section = manual.split(/^#{2,3} /m).find((text) => text.startsWith(`${heading}\n`)) ?? "";
  const blocks = [...section.matchAll(/^```.*\n(?:\/\/|#) (\S+)\n([^]*?)^```/gm)];
  if (blocks.length === 0) throw new Error(`docs/setup.md shows no files under "${heading}".`);
  return Object.fromEntries(blocks.map(([, name, text]) => [name!, text!]));
}
