import { readFileSync, writeFileSync } from "node:fs";
import { cpus, platform } from "node:os";
import { join } from "node:path";
import { BUDGET, ratioOf, type Row } from "../results.ts";
import { ROOT } from "../scratch.ts";
import { drawChart } from "./chart.ts";
import { type Headline, headlinesOf } from "./headlines.ts";
import { formatNumber, formatTable, formatTables, groupBy, readTables } from "./tables.ts";

const HEADLINES = /(?<=<!-- The benchmark writes this table\. -->\n\n)(?:\|.*\n)*/;
const MARKER = "<!-- The benchmark writes everything below this line. -->";

/** Replaces the tables of `docs/performance.md` that were measured, keeps the others, and picks the headlines again. */
export function writePage(measured: readonly Row[]): void {
  const page = join(ROOT, "docs/performance.md");
  const [prose = "", published = ""] = readFileSync(page, "utf8").split(MARKER);
  const byGroup = (all: readonly Row[]): Map<string, Row[]> => groupBy(all, ({ group }) => group);
  const rows = [...new Map([...byGroup(readTables(published)), ...byGroup(measured)]).values()]
    .flat()
    .filter(({ peer }) => peer !== BUDGET)
    .map((row) => ({ ...row, target: undefined }));
  const headlines = headlinesOf(rows);
  const machine = `Measured on ${cpus().length} cores of ${cpus()[0]!.model.trim()} (${platform()}).`;
  const builds = `Builds ran on Node ${process.versions.node.split(".")[0]}.`;
  const opening = prose.replace(HEADLINES, `${formatHeadlines(headlines)}\n`);
  writeFileSync(page, `${opening}${MARKER}\n\n${machine} ${builds}\n\n${formatTables(rows)}\n`);
  writeFileSync(join(ROOT, "docs/performance.svg"), drawChart(headlines));
}

function formatHeadlines(headlines: readonly Headline[]): string {
  const lines = headlines.map(({ what, row }) => {
    const anchor = row.group
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
    const ratio = ratioOf(row);
    const verdict = ratio < 1 / 1.2 ? "win" : ratio > 1.2 ? "**loss**" : "tie";
    return [
      `[${what}](#${anchor})`,
      `${formatNumber(row.ours)} ${row.unit}`,
      row.peer,
      `${formatNumber(ratio)}×`,
      verdict,
    ];
  });
  return formatTable(["What", "classy", "Against", "Ratio", "Result"], lines);
}
