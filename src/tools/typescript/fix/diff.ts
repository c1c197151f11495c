import { applyEdits, type TextEdit } from "../editor/edits.ts";

const CONTEXT = 3;

/** The edits, which are in order, as a unified diff that `git apply` takes. */
export function unifiedDiff(name: string, text: string, edits: readonly TextEdit[]): string {
  const linesOf = (part: string): string[] => part.match(/[^\n]*\n|[^\n]+/g) ?? [];
  const lines = linesOf(text);
  const lineAt = (offset: number): number =>
    Math.min(text.slice(0, offset).split("\n").length, lines.length) - 1;
  const offsetOf = (line: number): number => lines.slice(0, line).join("").length;

  // Each is a run of whole lines, with the edits that touch them.
  const runs: { from: number; to: number; edits: TextEdit[] }[] = [];
  for (const edit of edits) {
    const [from, to] = [lineAt(edit.start), lineAt(edit.end) + 1];
    const last = runs.at(-1);
    if (last && from < last.to) Object.assign(last, { to, edits: [...last.edits, edit] });
    else runs.push({ from, to, edits: [edit] });
  }
  const changes = runs.flatMap(({ from, to, edits }) => {
    const start = offsetOf(from);
    const moved = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
    const added = linesOf(applyEdits(lines.slice(from, to).join(""), moved));
    for (; from < to && added[0] === lines[from]; from++) added.shift();
    for (; from < to && added.at(-1) === lines[to - 1]; to--) added.pop();
    // A line with a new one on each side stays as it is.
    const kept = to - from === 1 ? added.indexOf(lines[from]!) : -1;
    if (kept < 0) return [{ from, to, added }];
    return [
      { from, to: from, added: added.slice(0, kept) },
      { from: to, to, added: added.slice(kept + 1) },
    ];
  });

  let [diff, growth] = [`--- a/${name}\n+++ b/${name}\n`, 0];
  while (changes.length > 0) {
    const first = Math.max(0, changes[0]!.from - CONTEXT);
    const body: string[] = [];
    const mark = (sign: string, marked: readonly string[]): void => {
      for (const line of marked)
        body.push(sign + line + (line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n"));
    };
    let next = first;
    do {
      const { from, to, added } = changes.shift()!;
      mark(" ", lines.slice(next, from));
      mark("-", lines.slice(from, to));
      mark("+", added);
      next = to;
    } while (changes[0] && changes[0].from - next <= 2 * CONTEXT);
    mark(" ", lines.slice(next, next + CONTEXT));
    const [before, after] = ["+", "-"].map(
      (other) => body.filter((line) => !line.startsWith(other)).length,
    ) as [number, number];
    diff += `@@ -${first + 1},${before} +${first + 1 + growth},${after} @@\n${body.join("")}`;
    growth += after - before;
  }
  return diff;
}
