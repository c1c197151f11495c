import { expect, test } from "vitest";
import { SUITES } from "./suites.ts";

test("random types and values give what both releases gave", { timeout: 600_000 }, () => {
  const tally = SUITES.releases(1, 500);
  expect([tally["programs without"], tally["programs with the resolver"]]).toEqual([6, 4]);
  expect(Math.min(tally.answers, tally.refusals, tally["stored values"])).toBeGreaterThan(1000);
});
