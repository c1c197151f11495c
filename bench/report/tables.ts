import { isMet, ratioOf, type Row } from "../results.ts";

export function groupBy(rows: readonly Row[], keyOf: (row: Row) => string): Map<string, Row[]> {
  const groups = new Map<string, Row[]>();
  for (const row of rows) groups.set(keyOf(row), [...(groups.get(keyOf(row)) ?? []), row]);
  return groups;
}

export function formatNumber(value: number): string {
  return value.toLocaleString(
    "en",
    value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: value < 1 ? 2 : 3 },
  );
}

function comparison(row: Row): string {
  const text = `${formatNumber(row.theirs)} ${row.unit}, ${formatNumber(ratioOf(row))}×`;
  if (row.target === undefined) return text;
  return isMet(row) ? `${text} (meets ${row.target})` : `**${text} (misses ${row.target})**`;
}

/** Markdown, padded so that it reads in a terminal too. */
export function formatTable(header: string[], lines: string[][]): string {
  const widths = header.map((title, column) =>
    Math.max(title.length, ...lines.map((line) => line[column]!.length)),
  );
  return [header, widths.map((width) => "-".repeat(width)), ...lines]
    .map((cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column]!)).join(" | ")} |`)
    .join("\n");
}

/** A table for each group. */
export function formatTables(rows: readonly Row[]): string {
  const tables = [...groupBy(rows, ({ group }) => group)].map(([group, rows]) => {
    const peers = [...groupBy(rows, ({ peer }) => peer).keys()];
    const hasNode = rows.some(({ node }) => node);
    const lines = [...groupBy(rows, ({ node, label }) => `${node} ${label}`).values()].map((line) => {
      const { node = "", label, ours, unit } = line[0]!;
      const cells = peers.map((peer) =>
        line
          .filter((row) => row.peer === peer)
          .map(comparison)
          .join(""),
      );
      return [...(hasNode ? [node] : []), label, `${formatNumber(ours)} ${unit}`, ...cells];
    });
    const header = [...(hasNode ? ["Node"] : []), "Case", "classy", ...peers];
    return `### ${group}\n\n${formatTable(header, lines)}`;
  });
  return tables.join("\n\n");
}

/** The rows that `formatTables` wrote, as far as it rounded them. */
export function readTables(text: string): Row[] {
  const number = (digits: string): number => Number(digits.replaceAll(",", ""));
  return text
    .split(/^### /m)
    .slice(1)
    .flatMap((section) => {
      const [group = "", , ...lines] = section.trim().split("\n");
      const [header = [], , ...body] = lines.map((line) =>
        line
          .split("|")
          .slice(1, -1)
          .map((cell) => cell.trim()),
      );
      const own = header.indexOf("classy");
      return body.flatMap((cells) =>
        header.slice(own + 1).flatMap((peer, index): Row[] => {
          const [, theirs, ratio] = /([\d,.]+) \S+, ([\d,.]+)×/.exec(cells[own + 1 + index]!) ?? [];
          if (!theirs || !ratio) return [];
          const [ours, unit] = cells[own]!.split(" ") as [string, Row["unit"]];
          const row = { group, label: cells[own - 1]!, node: cells[own - 2], unit, peer };
          return [{ ...row, ours: number(ours), theirs: number(theirs), ratio: number(ratio) }];
        }),
      );
    });
}
