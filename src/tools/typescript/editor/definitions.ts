import type { Range } from "../../../compiler/diagnostics/range.ts";
import { segmentAt } from "../positions.ts";
import { isChecksFile } from "../checks-folder.ts";
import { textOf } from "../text-of.ts";
import type { TypedFile } from "../typed-file.ts";
import { NAMED, writtenRange } from "./places.ts";
import { nameRangeOf, templatesOf } from "./templates.ts";

/** What the user wrote to declare a name of the typed text. For a generated name, that is the definition's. */
export function declarationOf(file: string, typed: TypedFile, name: Range): Range {
  const written = writtenRange(typed, name, [...NAMED, "alias"]);
  if (written) return written;
  const { source } = segmentAt(typed, name.start);
  const owner = templatesOf(file, typed).find(({ site }) => site.nameRange.start === source.start);
  return owner ? nameRangeOf(owner.site) : source;
}

/** Whether a declaration is one of the types that all classes share, or a library's copy of one. */
export function isShared(file: string, line: number): boolean {
  if (isChecksFile(file)) return true;
  // The copies end a declaration file.
  const text = /\.d\.[cm]?ts$/.test(file) && !/\/lib\.[^/]*$/.test(file) ? textOf(file) : undefined;
  const first = text?.search(/^type classy\$/m) ?? -1;
  return first !== -1 && text!.slice(0, first).split("\n").length - 1 <= line;
}

/** For the `new` of `Line.new`, a place in `Line`. The definition of its type is the template. */
export function ownerOffset(text: string, offset: number): number | undefined {
  const from = Math.max(0, offset - 200);
  const access = /[\w$](?=\s*[?!]?\.\s*[\w$]*$)/.exec(text.slice(from, offset));
  return access ? from + access.index : undefined;
}
