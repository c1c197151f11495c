import { ratioOf, type Row } from "../results.ts";
import { FEATURE_SIZES, headlinesOf, NOT_GZIPPED } from "./headlines.ts";
import { formatNumber, formatTable } from "./tables.ts";

/** A difference that is smaller than this factor is noise. */
const TIE = 1.2;

/** Rewrites the README's tables, each of which stands between two comments. */
export function withFigures(readme: string, rows: readonly Row[]): string {
  return Object.entries({ sizes: sizesOf(rows), figures: figuresOf(rows) }).reduce((text, [name, table]) => {
    const marked = new RegExp(
      `(<!-- The benchmark writes these ${name}\\. -->\\n)[^]*?(<!-- It stops here\\. -->)`,
    );
    if (!marked.test(text)) throw new Error(`README.md has lost the comments around its ${name}.`);
    return text.replace(
      marked,
      (_, opening: string, closing: string) => `${opening}\n${table}\n\n${closing}`,
    );
  }, readme);
}

function sizesOf(rows: readonly Row[]): string {
  const lines = rows
    .filter(({ group, peer }) => group === FEATURE_SIZES && peer === NOT_GZIPPED)
    .map((row) => [row.label.replace(/, gzipped$/, "").replace(/^a/, "A"), amountOf(row)]);
  return formatTable(["A program with", "Size"], lines);
}

function figuresOf(all: readonly Row[]): string {
  const lines = headlinesOf(all).map(({ what, rows }) => {
    const anchor = rows[0]!.group
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
    return [
      `[${what}](docs/performance.md#${anchor})`,
      amountOf(rows[0]!),
      rows.map(comparisonOf).join("; "),
    ];
  });
  return formatTable(["What", "classy", "Against"], lines);
}

function amountOf({ ours, unit }: Row): string {
  return unit === "B" ? `${(ours / 1000).toFixed(1)} kB` : `${formatNumber(ours)} ${unit}`;
}

function comparisonOf(row: Row): string {
  const ratio = `${formatNumber(ratioOf(row))}×`;
  return `${ratioOf(row) > TIE ? `**${ratio}**` : ratio} ${row.peer}`;
}
