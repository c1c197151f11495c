import { isDeepStrictEqual } from "node:util";
import { defclass, definst, deftypeclass } from "classy.macro";
import { checkLaws } from "classy.macro/testing";
import { expect, test } from "vitest";

const Mappable = deftypeclass`
  abstract map(items: T, f: (item: number) => number): T;
  @law composition(items: T, f: (item: number) => number, g: (item: number) => number) {
    return isDeepStrictEqual(this.map(this.map(items, f), g), this.map(items, (item) => g(f(item))));
  }
`;

test("a generated function ignores the arguments that its type does not name", async () => {
  const lawful = definst(Mappable)`local; for number[]; map(items, f) { return items.map(f) }`;
  expect(await checkLaws(lawful)).toMatchObject({ passed: 1 });
});

test("a counterexample shows the calls that break the law", async () => {
  const twice = definst(Mappable)`local; for [number]; map([item], f) { return [f(f(item))] }`;
  const { message, report } = await checkLaws(twice, { seed: 7 }).catch((error) => error);
  expect(message).toMatchInlineSnapshot(`
    "1 instance: 0 laws held, 1 failed (100 runs each, seed 7)
    FAIL Mappable for twice (local, test/tools/laws/function-arguments.test.ts)
         Mappable.composition is broken (seed 7): it returned false
           items = [ 0 ]
           f = [Function: always 0]
           g = [Function: (0) => 2, (2) => 0]"
  `);
  const { items, f, g } = report.instances[0].laws[0].counterexample;
  expect(twice.map(twice.map(items, f), g)).not.toEqual(twice.map(items, (item) => g(f(item))));
});

test("generated functions vary, are pure, and return what their type says", async () => {
  const Point = defclass`x = 0;`;
  const varies = new Set();
  const Probe = deftypeclass`
    probe(value: T) {}
    @law isPure(f: (value: unknown) => T, all: (...values: number[]) => T) {
      if (f(1) !== f(2)) varies.add("first");
      if (all(0, 0, 1) !== all(0, 0, 2)) varies.add("rest");
      return f({ a: 0, b: new Set([1, 2]) }) === f({ b: new Set([2, 1]), a: -0 });
    }
    @law curried(f: (a: T) => (b: T) => Point[]) { return f("a")("b").every(Point.is) }
    @law async waits(f: () => Promise<T>) { return f() instanceof Promise && typeof (await f()) === "string" }
    @law guards(f: (a: unknown) => a is Date, done: () => void) { return typeof f(1) === "boolean" && !done() }
    @law inside(list: ((a: T) => T)[], f: ((a: T) => T) | null) { return [...list, f ?? String].every((each) => typeof each("") === "string") }
    @law unfollowed(f: () => Socket) { return true }
  `;
  definst(Probe)`for string`;
  const report = await checkLaws(Probe, { seed: 1, runs: 40, allowSkipped: true });
  expect(report).toMatchObject({ passed: 5, skipped: 1 });
  expect(report.instances[0].laws[5].reason).toContain("no generator for what a function returns");
  expect(varies).toEqual(new Set(["first", "rest"]));
});
