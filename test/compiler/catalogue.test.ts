import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { errorPage, readCatalogue } from "../../scripts/error-page.ts";
import { ROOT } from "../support/engines.ts";
import { errorFixtures } from "../support/fixtures.ts";

/** A small source file cannot cause these, so `adapters.test.ts` does. */
const WITHOUT_FIXTURE = ["unknown-option", "invalid-option", "source-unavailable", "too-large"];

test.each(["templates", "classes", "typeclasses"])("every error about %s has a fixture", (area) => {
  const covered = new Set([...WITHOUT_FIXTURE, ...errorFixtures.map(({ code }) => code)]);
  expect(Object.keys(readCatalogue(area)).filter((code) => !covered.has(code))).toEqual([]);
});

test("docs/errors.md is up to date (npm run docs)", () => {
  expect(readFileSync(join(ROOT, "docs/errors.md"), "utf8")).toBe(errorPage());
});
