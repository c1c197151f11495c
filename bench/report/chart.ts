import { ratioOf } from "../results.ts";
import type { Headline } from "./headlines.ts";
import { formatNumber } from "./tables.ts";

const [LEFT, WIDTH, LINE] = [340, 400, 20];
const [LEAST, MOST] = [1 / 32, 32];

function xOf(ratio: number): number {
  const clamped = Math.min(MOST, Math.max(LEAST, ratio));
  return Math.round(LEFT + (WIDTH * Math.log(clamped / LEAST)) / Math.log(MOST / LEAST));
}

function text(x: number, y: number, content: string, attributes = ""): string {
  return `<text x="${x}" y="${y}" ${attributes}>${content}</text>`;
}

/** Each ratio as a bar from 1, on a logarithmic scale. */
export function drawChart(headlines: readonly Headline[]): string {
  let y = 56;
  const bars = headlines.flatMap(({ what, rows }) => rows.map((row) => ({ what, row })));
  const parts = bars.flatMap(({ what, row }) => {
    const [end, one] = [xOf(ratioOf(row)), xOf(1)];
    const colour = end <= one ? "#2a7ab0" : "#b84a17";
    return [
      text(12, (y += LINE), `${what} ÷ ${row.peer}`),
      `<rect x="${Math.min(end, one)}" y="${y - 10}" width="${Math.max(2, Math.abs(end - one))}" height="11" fill="${colour}"/>`,
      text(LEFT + WIDTH + 44, y, `${formatNumber(ratioOf(row))}×`, `text-anchor="end" fill="${colour}"`),
    ];
  });
  const grid = [1 / 16, 1 / 4, 1, 4, 16].flatMap((ratio) => [
    `<path d="M${xOf(ratio)} 58V${y + 6}" stroke="${ratio === 1 ? "#888" : "#ddd"}"/>`,
    text(xOf(ratio), 52, ratio < 1 ? `1/${1 / ratio}` : `${ratio}×`, 'text-anchor="middle"'),
  ]);
  const title = "Time or size of classy, divided by that of a peer. Further left is better.";
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${LEFT + WIDTH + 56} ${y + 16}" font-family="sans-serif" font-size="11" fill="#222">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(12, 24, title, 'font-size="13"'),
    ...grid,
    ...parts,
    "</svg>\n",
  ].join("\n");
}
