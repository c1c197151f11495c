import { defclass, definst, deftypeclass } from "classy.macro";
import { checkLaws } from "classy.macro/testing";
import { expect, test } from "vitest";

function probe(seen) {
  return deftypeclass`probe(value: T) {} @law records(value: T) { seen.push(value) }`;
}

test("laws get only values that pass, in fields and subclasses too", async () => {
  const seen = [];
  const Probe = probe(seen);
  const Span = defclass`from = 0; until = 0; @check ordered(this) { return this.from <= this.until }`;
  const Long = defclass`
    extends Span;
    @check long(this) { if (this.from === this.until) throw new RangeError("empty") }
  `;
  const Trip = defclass`span: Span;`;
  definst(Probe)`for Trip`;
  expect(await checkLaws(Probe, { seed: 1 })).toMatchObject({ passed: 1, failed: 0 });
  const spans = seen.map(({ span }) => span);
  expect(spans.filter(({ from, until }) => !(from <= until))).toEqual([]);
  expect(new Set(spans.filter(Long.is).map(({ from, until }) => from < until))).toEqual(new Set([true]));
  expect(seen.every(Trip.is)).toBe(true);
});

test("a check that random values do not pass asks for samples", async () => {
  const Probe = probe([]);
  const Code = defclass`text: string; @check known(this) { return /^GB\d{8}$/.test(this.text) }`;
  definst(Probe)`for ${Code}`;
  const outcome = await checkLaws(Probe, { seed: 1 }).catch((error) => error.report);
  expect(outcome.instances[0].laws[0]).toMatchObject({
    status: "skipped",
    reason: expect.stringMatching(/Code, since random values hardly ever pass its @check.*@samples/),
  });
});

test("samples that come through via are checked", async () => {
  const seen = [];
  const Probe = deftypeclass`abstract probe(value: T): void; @law records(value: T) { seen.push(value) }`;
  definst(Probe)`for number; probe() {} @samples arbitrary(fc) { return fc.integer() }`;
  const Even = defclass`deriving Probe via number; count = 0; @check even(this) { return this.count % 2 === 0 }`;
  expect(await checkLaws(Probe, { seed: 1 })).toMatchObject({ passed: 2, failed: 0 });
  expect(new Set(seen.filter(Even.is).map(({ count }) => Math.abs(count % 2)))).toEqual(new Set([0]));
});
