import { readFileSync, writeFileSync } from "node:fs";
import { cpus, platform } from "node:os";
import { join } from "node:path";
import { BUDGET, type Row } from "../results.ts";
import { drawChart } from "./chart.ts";
import { headlinesOf } from "./headlines.ts";
import { withFigures } from "./readme.ts";
import { formatTables, groupBy, readTables } from "./tables.ts";

const MARKER = "<!-- The benchmark writes everything below this line. -->";
const FILES = { page: "docs/performance.md", chart: "docs/performance.svg", readme: "README.md" };

/** The text of each file that holds figures. */
export type Published = Record<keyof typeof FILES, string>;

export function readPublished(root: string): Published {
  const read = (file: string): string => readFileSync(join(root, file), "utf8");
  return { page: read(FILES.page), chart: read(FILES.chart), readme: read(FILES.readme) };
}

export function writeFigures(root: string, measured: readonly Row[]): void {
  const machine = `Measured on ${cpus().length} cores of ${cpus()[0]!.model.trim()} (${platform()}).`;
  const builds = `Builds ran on Node ${process.versions.node.split(".")[0]}.`;
  const { page, chart, readme } = republish(readPublished(root), measured);
  writeFileSync(join(root, FILES.page), page.replace(/^Measured on .*/m, `${machine} ${builds}`));
  writeFileSync(join(root, FILES.chart), chart);
  writeFileSync(join(root, FILES.readme), readme);
}

/** Replaces the tables of the page that were measured, and keeps the others. The rest is made from those tables. */
export function republish(published: Published, measured: readonly Row[]): Published {
  const firstTable = published.page.indexOf("### ", published.page.indexOf(MARKER));
  const byGroup = (all: readonly Row[]): Map<string, Row[]> => groupBy(all, ({ group }) => group);
  const merged = [
    ...new Map([...byGroup(readTables(published.page.slice(firstTable))), ...byGroup(measured)]).values(),
  ]
    .flat()
    .filter(({ peer }) => peer !== BUDGET)
    .map((row) => ({ ...row, target: undefined }));
  const tables = `${formatTables(merged)}\n`;
  // Read back, so that a later run of other sections rounds these figures alike.
  const rows = readTables(tables);
  return {
    page: published.page.slice(0, firstTable) + tables,
    chart: drawChart(headlinesOf(rows)),
    readme: withFigures(published.readme, rows),
  };
}
