import { expect, test } from "vitest";
import { readPublished, republish } from "../bench/report/page.ts";
import { ROOT } from "./support/engines.ts";

const published = readPublished(ROOT);

const newLines = (before: string, after: string) => {
  const squeezed = (text: string) => text.split("\n").map((line) => line.replace(/([ -])\1+/g, "$1"));
  return squeezed(after).filter((line) => !squeezed(before).includes(line));
};

test("the README and the chart have the figures of docs/performance.md", () => {
  expect(republish(published, [])).toEqual(published);
});

test("a run of one section rewrites its own figures, and no others", () => {
  const cell = {
    group: "Decoding an order of 10 lines",
    label: "Json's decode",
    unit: "ns",
    ours: 1234.5,
  } as const;
  const after = republish(published, [
    { ...cell, peer: "zod", theirs: 123.45 },
    { ...cell, peer: "valibot", theirs: 12_345 },
  ]);
  expect(newLines(published.readme, after.readme)).toEqual([
    expect.stringMatching(/^\| \[Decoding .* \| 1,235 ns \| \*\*10×\*\* zod; 0\.1× valibot \|$/),
  ]);
  expect(newLines(published.page, after.page)).toEqual([
    "| Case | classy | zod | valibot |",
    "| Json's decode | 1,235 ns | 123 ns, 10× | 12,345 ns, 0.1× |",
  ]);
  expect(republish(after, [])).toEqual(after);
});
