import { readFileSync, writeFileSync } from "node:fs";
import { cpus, platform } from "node:os";
import { join } from "node:path";
import { isMet, type Row } from "../results.ts";
import { ROOT } from "../scratch.ts";
import { drawChart } from "./chart.ts";
import { formatTables, groupBy, readTables } from "./tables.ts";

const MARKER = "<!-- The benchmark writes everything below this line. -->";

export function summarise(rows: readonly Row[]): string {
  const aimed = rows.filter(({ target }) => target !== undefined);
  return `${aimed.filter(isMet).length} of ${aimed.length} cells with a target meet it.`;
}

/** Replaces the tables of `docs/performance.md` that were measured, keeps the others, and draws the chart of all. */
export function writePage(measured: readonly Row[]): void {
  const page = join(ROOT, "docs/performance.md");
  const [method, published = ""] = readFileSync(page, "utf8").split(MARKER);
  const byGroup = (all: readonly Row[]): Map<string, Row[]> => groupBy(all, ({ group }) => group);
  const rows = [...new Map([...byGroup(readTables(published)), ...byGroup(measured)]).values()].flat();
  const machine = `Measured on ${cpus().length} cores of ${cpus()[0]!.model.trim()} (${platform()}).`;
  const builds = `Builds ran on Node ${process.versions.node.split(".")[0]}.`;
  const chart = "![Each ratio of classy to a peer, against its target](performance.svg)";
  writeFileSync(
    page,
    `${method}${MARKER}\n\n${machine} ${builds} ${summarise(rows)}\n\n${chart}\n\n${formatTables(rows)}\n`,
  );
  writeFileSync(join(ROOT, "docs/performance.svg"), drawChart(rows));
}
