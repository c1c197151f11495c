import { readFileSync } from "node:fs";
import path from "node:path";
import { checkout } from "./paths.ts";

export const readPage = (page: string) => readFileSync(path.join(checkout, "docs", page), "utf8");

export const manual = readPage("setup.md");

/** The files that a section of the manual tells the user to write, so that the tests use those very files. */
export function documented(heading: string, page = "setup.md") {
  const section =
    readPage(page)
      .split(/^#{2,3} /m)
      .find((text) => text.startsWith(`${heading}\n`)) ?? "";
  const blocks = [...section.matchAll(/^```.*\n(?:\/\/|#) (\S+)\n([^]*?)^```/gm)];
  if (blocks.length === 0) throw new Error(`docs/${page} shows no files under "${heading}".`);
  return Object.fromEntries(blocks.map(([, name, text]) => [name!, text!]));
}
