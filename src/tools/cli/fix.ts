import { readFileSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { lineStarts, positionAt } from "../../compiler/diagnostics/lines.ts";
import { FileError } from "../file-error.ts";
import type { Compiler, Project } from "../typescript/compilers/compiler.ts";
import { loadCompiler } from "../typescript/compilers/load.ts";
import { checkProject, isError } from "../typescript/driver/check-project.ts";
import { emitters } from "../typescript/driver/emitters.ts";
import { findConfig } from "../typescript/driver/find-config.ts";
import { absolute, hostOf, openTyped } from "../typescript/driver/typed-program.ts";
import { applyEdits } from "../typescript/editor/edits.ts";
import { unifiedDiff } from "../typescript/fix/diff.ts";
import { type Change, isMendable, planFixes } from "../typescript/fix/fixes.ts";
import { textOf } from "../typescript/text-of.ts";
import { writeWhole } from "../write-whole.ts";

const help = `Usage: classy fix [options]

Mends each type that deriving cannot follow, and each deftype whose text no longer matches its type argument.

Options:
  -p, --project PATH  A tsconfig.json, or its folder (default: the nearest one)
      --dry-run       Print the changes as a diff, and write nothing
  -h, --help          Show this help

It exits with 1 if it had to leave one.`;

export async function run(args: string[]): Promise<number> {
  const { values } = parseArgs({
    args,
    options: {
      project: { type: "string", short: "p" },
      "dry-run": { type: "boolean" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) {
    console.log(help);
    return 0;
  }
  const isDry = Boolean(values["dry-run"]);
  // The diff stands alone, so that it can be piped.
  const say = isDry ? console.error : console.log;
  const configFiles = new Set([absolute(findConfig(values.project))]);
  const compiler = await loadCompiler(path.dirname([...configFiles][0]!));
  const counts = { files: 0, left: 0 };
  try {
    for (const configFile of configFiles) {
      const project = compiler.readConfig(configFile, { noEmit: true });
      for (const { path: place } of project.references)
        configFiles.add(absolute(place.endsWith(".json") ? place : path.join(place, "tsconfig.json")));
      const errors = project.errors.filter(isError);
      if (errors.length > 0) throw new FileError(`${path.relative("", configFile)}: ${errors[0]!.text}`);
      const { changes, left } = planProject(compiler, project);
      // If one of them cannot be written, none is.
      const whole = changes.map(withMark);
      for (const change of whole) {
        const name = path.relative("", change.file).replaceAll(path.sep, "/");
        if (isDry) process.stdout.write(unifiedDiff(name, change.text, change.edits));
        else write(change.file, applyEdits(change.text, change.edits));
        say([name, ...change.notes].join("\n  "));
      }
      for (const { file, range, reason } of left) {
        const edits = isDry ? [] : (changes.find((change) => change.file === absolute(file))?.edits ?? []);
        const moved = edits.reduce(
          (offset, { start, end, text }) => offset + (end <= range.start ? text.length - (end - start) : 0),
          range.start,
        );
        const text = textOf(file) ?? "";
        say(
          `${path.relative("", file)}:${positionAt(lineStarts(text), moved).line + 1}: left, since ${reason}.`,
        );
      }
      counts.files += changes.length;
      counts.left += left.length;
    }
  } finally {
    compiler.close();
  }
  const files = `${isDry ? "Would change" : "Changed"} ${counts.files} ${counts.files === 1 ? "file" : "files"}`;
  const left = counts.left > 0 ? `, and left ${counts.left} ${counts.left === 1 ? "type" : "types"}` : "";
  say(counts.files + counts.left === 0 ? "There is nothing to fix." : `${files}${left}.`);
  return counts.left > 0 ? 1 : 0;
}

function planProject(compiler: Compiler, project: Project): ReturnType<typeof planFixes> {
  const reports = project.files.length > 0 ? checkProject(compiler, emitters, project).reports : [];
  const places = reports.flatMap(({ file, range, text }) =>
    file && isMendable(text) ? [{ file, range }] : [],
  );
  if (places.length === 0) return { changes: [], left: [] };
  // A type that is written out must say where it allows null, whatever the project's own options.
  const program = openTyped(compiler, emitters, project, { strictNullChecks: true });
  try {
    return planFixes(hostOf(program), places);
  } finally {
    program.close();
  }
}

/** The change to the file as it is on disk, where it may begin with a byte-order mark. */
function withMark({ file, text, edits, notes }: Change): Change {
  const bytes = readFileSync(file);
  const mark = ["", "\uFEFF"].find((each) => bytes.equals(Buffer.from(each + text)));
  if (mark === undefined)
    throw new FileError(
      `${path.relative("", file)} is not UTF-8, or has just been changed. No file of its project was written.`,
    );
  const moved = edits.map((edit) => ({
    ...edit,
    start: edit.start + mark.length,
    end: edit.end + mark.length,
  }));
  return { file, text: mark + text, edits: moved, notes };
}

function write(file: string, text: string): void {
  try {
    writeWhole(realpathSync(file), text, statSync(file).mode);
  } catch (error) {
    throw FileError.from(error, `Cannot write ${path.relative("", file)}`);
  }
}
