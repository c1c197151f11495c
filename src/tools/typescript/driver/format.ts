import path from "node:path";
import { LINE_BREAK, lineStarts, positionAt } from "../../../compiler/diagnostics/lines.ts";
import type { Report } from "../report.ts";
import { textOf } from "../text-of.ts";

export type Paint = (style: "cyan" | "yellow" | "red" | "gray" | "inverse", text: string) => string;

/** As tsc prints them: one line each, or, given `paint`, with an excerpt as under `--pretty`. */
export function formatReports(reports: readonly Report[], paint?: Paint): string {
  const sources = new Map<string, { text: string; starts: number[] }>();

  function locate(
    file: string,
    offset: number,
  ): { name: string; line: number; column: number; text: string } {
    if (!sources.has(file)) {
      // A file may have gone since it was checked. Its errors are still worth printing.
      const text = textOf(file) ?? "";
      sources.set(file, { text, starts: lineStarts(text) });
    }
    const { text, starts } = sources.get(file)!;
    const { line, column } = positionAt(starts, offset);
    const name = path.relative("", file).replaceAll("\\", "/");
    return {
      name,
      line: line + 1,
      column: column + 1,
      text: text.slice(starts[line], starts[line + 1]).replace(LINE_BREAK, ""),
    };
  }

  function plain({ file, range, severity, prefix = "TS", code, text }: Report): string {
    const place = file === undefined ? undefined : locate(file, range.start);
    return `${place ? `${place.name}(${place.line},${place.column}): ` : ""}${severity} ${prefix}${code}: ${text}\n`;
  }

  function pretty(
    paint: Paint,
    { file, range }: Report,
    message: string,
    colour: "red" | "yellow" | "cyan",
  ): string {
    if (file === undefined) return `${message}\n\n`;
    const { name, line, column, text } = locate(file, range.start);
    const marks = "~".repeat(Math.max(1, Math.min(range.end - range.start, text.length - column + 1)));
    return (
      `${paint("cyan", name)}:${paint("yellow", `${line}`)}:${paint("yellow", `${column}`)} - ${message}\n\n` +
      `${paint("inverse", `${line}`)} ${text.replaceAll("\t", " ")}\n` +
      `${paint("inverse", " ".repeat(`${line}`.length))} ${" ".repeat(column - 1)}${paint(colour, marks)}\n\n`
    );
  }

  return reports
    .map((report) => {
      if (!paint) return plain(report);
      const { severity, prefix = "TS", code, text, related = [] } = report;
      const colour = severity === "error" ? "red" : "yellow";
      const notes = related.map((note) => pretty(paint, note, note.text, "cyan").replace(/^(?=.)/gm, "  "));
      return (
        pretty(
          paint,
          report,
          `${paint(colour, severity)}${paint("gray", ` ${prefix}${code}: `)}${text}`,
          colour,
        ) + notes.join("")
      );
    })
    .join("");
}

export function countErrors(count: number): string {
  return `Found ${count} ${count === 1 ? "error" : "errors"}.`;
}
