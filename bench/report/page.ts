import { readFileSync, writeFileSync } from "node:fs";
import { cpus, platform } from "node:os";
import { join } from "node:path";
import { isMet, type Row } from "../results.ts";
import { ROOT } from "../scratch.ts";
import { drawChart } from "./chart.ts";
import { formatTables } from "./tables.ts";

const MARKER = "<!-- The benchmark writes everything below this line. -->";

export function summarise(rows: readonly Row[]): string {
  const aimed = rows.filter(({ target }) => target !== undefined);
  return `${aimed.filter(isMet).length} of ${aimed.length} cells with a target meet it.`;
}

/** Replaces the figures and the chart of `docs/performance.md`. */
export function writePage(rows: readonly Row[]): void {
  const page = join(ROOT, "docs/performance.md");
  const [method] = readFileSync(page, "utf8").split(MARKER);
  const machine = `Measured on ${cpus().length} cores of ${cpus()[0]!.model.trim()} (${platform()}).`;
  const builds = `Builds ran on Node ${process.versions.node.split(".")[0]}.`;
  const chart = "![Each ratio of classy to a peer, against its target](performance.svg)";
  writeFileSync(
    page,
    `${method}${MARKER}\n\n${machine} ${builds} ${summarise(rows)}\n\n${chart}\n\n${formatTables(rows)}\n`,
  );
  writeFileSync(join(ROOT, "docs/performance.svg"), drawChart(rows));
}
