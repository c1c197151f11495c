import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { bundle, gzipped, ROUTES } from "../many/routes.ts";
import type { Row } from "../results.ts";
import { type Files, MACRO_IMPORT, writeFolder } from "../scratch.ts";

const APP = readFileSync(join(import.meta.dirname, "app.js"), "utf8");
const DEFINITION = /^const (\w+) = defclass`\n(?: {2}extends (\w+);\n)?([^`]*)`;\n/gm;
const LAYOUTS = { "in one file": 30, "a file for each family": 6, "a file for each class": 1 };

/** The app in files of `perFile` classes. */
function split(perFile: number): Files {
  const definitions = [...APP.matchAll(DEFINITION)].map(([text, name], index) => ({
    text,
    name: name!,
    file: `${Math.floor(index / perFile)}.js`,
  }));
  if (perFile === definitions.length) return { "main.js": APP };

  const files: Files = { "main.js": APP.replace(DEFINITION, "") };
  for (const { text, file } of definitions) files[file] = `${files[file] ?? MACRO_IMPORT}export ${text}`;
  for (const [filename, text] of Object.entries(files)) {
    const used = definitions.filter(
      ({ name, file }) => file !== filename && new RegExp(`\\b${name}[.;]`).test(text),
    );
    files[filename] = used.map(({ name, file }) => `import { ${name} } from "./${file}";\n`).join("") + text;
  }
  return files;
}

/** `Object.assign` is smaller than a constructor in each class would be. */
function toNative(source: string): string {
  return source
    .replace(MACRO_IMPORT, "")
    .replace(
      new RegExp(DEFINITION.source.slice(1), "g"),
      (_, name, parent, body) => `class ${name}${parent ? ` extends ${parent}` : ""} {\n${body}}\n`,
    )
    .replace(/^( {2}\w+\()this(, )?/gm, "$1")
    .replace(/\w+\.dispatch\.(\w+)\((\w+)(, )?/g, "$2.$1(")
    .replace(/(\w+)\.new\(/g, "Object.assign(new $1(), ");
}

export async function measureAppSize(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [label, perFile] of Object.entries(LAYOUTS)) {
    const files = split(perFile);
    const native = Object.fromEntries(Object.entries(files).map(([name, text]) => [name, toNative(text)]));
    const theirs = await bundle(writeFolder(native));
    const printed = (input: string): string => execFileSync(process.execPath, { input, encoding: "utf8" });
    for (const [route, build] of Object.entries(ROUTES)) {
      const ours = await build(files);
      if (printed(ours) !== printed(theirs))
        throw new Error("The two forms of the app print different things");
      const row = { group: "A 30-class app, minified", unit: "B" as const, peer: "native" };
      const target = { 30: 1.5, 1: 1.9 }[perFile];
      rows.push(
        {
          ...row,
          label: `${label}, gzipped, ${route}`,
          ours: gzipped(ours),
          theirs: gzipped(theirs),
          target,
        },
        {
          ...row,
          label: `${label}, not compressed, ${route}`,
          ours: ours.length,
          theirs: theirs.length,
          target: perFile === 1 ? 2.2 : undefined,
        },
      );
    }
  }
  return rows;
}
