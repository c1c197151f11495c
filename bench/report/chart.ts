import { isMet, ratioOf, type Row } from "../results.ts";
import { formatNumber, groupBy } from "./tables.ts";

const [LEFT, WIDTH, LINE] = [400, 460, 17];
const [LEAST, MOST] = [1 / 32, 32];

function xOf(ratio: number): number {
  const clamped = Math.min(MOST, Math.max(LEAST, ratio));
  return Math.round(LEFT + (WIDTH * Math.log(clamped / LEAST)) / Math.log(MOST / LEAST));
}

function text(x: number, y: number, content: string, attributes = ""): string {
  return `<text x="${x}" y="${y}" ${attributes}>${content}</text>`;
}

/** Every ratio that has a target, on the newest Node, as a bar from 1 on a logarithmic scale. */
export function drawChart(all: readonly Row[]): string {
  const node = String(Math.max(...all.map(({ node }) => Number(node ?? 0))));
  const rows = all.filter((row) => row.target !== undefined && (row.node ?? node) === node);
  const parts: string[] = [];
  let y = 56;
  for (const [group, members] of groupBy(rows, ({ group }) => group)) {
    parts.push(text(12, (y += LINE + 6), group, 'font-weight="bold"'));
    for (const row of members) {
      const [end, one, target] = [xOf(ratioOf(row)), xOf(1), xOf(row.target!)];
      const colour = isMet(row) ? "#2a7ab0" : "#d9622b";
      parts.push(
        text(24, (y += LINE), `${row.label} ÷ ${row.peer}`),
        `<rect x="${Math.min(end, one)}" y="${y - 10}" width="${Math.max(2, Math.abs(end - one))}" height="11" fill="${colour}"/>`,
        `<rect x="${target - 1}" y="${y - 12}" width="2" height="15" fill="#111"/>`,
        text(LEFT + WIDTH + 44, y, formatNumber(ratioOf(row)), `text-anchor="end" fill="${colour}"`),
      );
    }
  }
  const grid = [1 / 16, 1 / 4, 1, 4, 16].flatMap((ratio) => [
    `<path d="M${xOf(ratio)} 58V${y + 6}" stroke="${ratio === 1 ? "#888" : "#ddd"}"/>`,
    text(xOf(ratio), 52, ratio < 1 ? `1/${1 / ratio}` : `${ratio}×`, 'text-anchor="middle"'),
  ]);
  const title = `classy ÷ peer, on Node ${node}. Further left is better. The tick is the target: blue meets it, orange misses it.`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${LEFT + WIDTH + 56} ${y + 16}" font-family="sans-serif" font-size="11" fill="#222">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(12, 24, title, 'font-size="13"'),
    ...grid,
    ...parts,
    "</svg>\n",
  ].join("\n");
}
