// Run by Jest and by Vitest, inside the projects that the host tests make.
import { defclass } from "classy.macro";
import { Eq } from "classy.macro/prelude";
import { has } from "classy.macro/reflect";
import { checkLaws } from "classy.macro/testing";
import { report } from "../src/report.js";

test("the app runs", () => {
  expect(report()).toBe(process.env.REPORT);
});

test("a test file may define a class, and check its laws", async () => {
  const Stamp = defclass`
    deriving ${Eq};
    cents: number;
  `;
  const stamp = Stamp.new({ cents: 85 });
  expect(stamp).toStrictEqual({ __struct__: "Stamp", cents: 85 });
  expect(has(Eq, stamp)).toBe(true);
  await checkLaws(Eq, { runs: 5 });
});
