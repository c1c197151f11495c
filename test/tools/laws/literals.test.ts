import { defclass, definst, deftypeclass } from "classy.macro";
import { checkLaws } from "classy.macro/testing";
import { expect, test } from "vitest";

/** An order in which an enum's members go as they are written, and all else as JavaScript has it. */
function ordering() {
  const natural = (a, b) => Number(a > b) - Number(a < b);
  const Order = deftypeclass`
    abstract compare(a: T, b: T): number;
    @law transitive(a: T, b: T, c: T) {
      return this.compare(a, b) > 0 || this.compare(b, c) > 0 || this.compare(a, c) <= 0;
    }
    @derive enumeration({ entries }) {
      const values = entries.map(({ value }) => value);
      return {
        compare: (a, b) => (values.includes(b) ? values.indexOf(a) - values.indexOf(b) : natural(a, b)),
      };
    }
  `;
  definst(Order)`for string | bigint; compare(a, b) { return natural(a, b) }`;
  return Order;
}

test("an order that a literal's instance makes circular fails", async () => {
  const Order = ordering();
  definst(Order)`for "low" | "high"; derived`;
  const { message } = await checkLaws(Order, { seed: 1 }).catch((error) => error);
  expect(message).toMatchInlineSnapshot(`
    "4 instances: 3 laws held, 1 failed (100 runs each, seed 1)
    FAIL Order for string mixed with "low" | "high", called by value
         Order.transitive is broken (seed 1): it returned false
           a = 'high'
           b = 'high!'
           c = 'low'"
  `);
});

test("one pair the wrong way round is found among many members, in a single run", async () => {
  const Order = ordering();
  const members = Array.from({ length: 40 }, (_, at) => [
    `M${at}`,
    BigInt(10 * (at === 20 ? 21 : at === 21 ? 20 : at)),
  ]);
  definst(Order)`for ${Object.fromEntries(members)}; derived`;
  const { report } = await checkLaws(Order, { seed: 1, runs: 1 }).catch((error) => error);
  expect(Object.values(report.instances.at(-1).laws[0].counterexample).sort()).toEqual([200n, 201n, 210n]);
});

test("literals that agree with their wider type pass, also beside some that are waived", async () => {
  const Order = ordering();
  definst(Order)`for "c" | "d"; derived`;
  definst(Order)`for "b" | "a"; derived; lawless`;
  expect(await checkLaws(Order, { seed: 1 })).toMatchObject({ passed: 4, failed: 0, waived: 2 });
});

test("a literal with an instance turns up in a field of its wider type", async () => {
  const seen = [];
  const Probe = deftypeclass`probe(value: T) {} @law records(value: T) { seen.push(value) }`;
  const Note = defclass`text = "";`;
  definst(Probe)`for "swordfish" | Note`;
  await checkLaws(Probe, { seed: 1 });
  expect(seen).toContainEqual(Note.new({ text: "swordfish" }));
});
