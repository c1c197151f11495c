import assert from "node:assert/strict";
import { defclass, definst, deftypeclass } from "classy.macro";
import { Eq, Hash, Monoid, product, sum } from "classy.macro/prelude";
import { checkLaws, LawError } from "classy.macro/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

async function failureOf(target, options = {}) {
  const error = await checkLaws(target, { seed: 7, ...options }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(LawError);
  return error;
}

/** A type class whose one law holds, and notes the values that it is tried on. */
function recorder() {
  const seen = [];
  const Probe = deftypeclass`
    probe(value: T) {}
    @law records(value: T) { seen.push(value) }
  `;
  return { seen, Probe };
}

describe("a broken law", () => {
  test("is reported with the instance, a shrunk counterexample and the seed", async () => {
    const Size = deftypeclass`
      abstract size(value: T): number;
      @law small(value: T) { return this.size(value) < 3 }
    `;
    definst(Size)`for boolean; size() { return 1 }`;
    definst(Size)`for T[]; size(items) { return items.length }`;
    const error = await failureOf(Size);
    expect(error.message).toMatchInlineSnapshot(`
      "2 instances: 1 law held, 1 failed (100 runs each, seed 7)
      FAIL Size for Array<T>
           Size.small is broken (seed 7): it returned false
             value = [ false, false, false ]"
    `);
    expect(error.report.instances[1].laws[0].counterexample.value).toHaveLength(3);
  });

  test("may throw, be async, or return something that is no boolean", async () => {
    const Odd = deftypeclass`
      probe(value: T) {}
      @law asserts(value: T) { assert.ok(value, "it is false") }
      @law async waits(value: T) { return await Promise.resolve(value) }
      @law forgetsToCall(value: T) { return this.probe }
    `;
    definst(Odd)`for boolean`;
    const { report } = await failureOf(Odd);
    expect(report.instances[0].laws.map(({ reason }) => reason)).toEqual([
      "it threw AssertionError: it is false",
      "it returned false",
      "it returned [Function: probe], which is not a boolean",
    ]);
  });

  test("of a superclass is found in a local instance", async () => {
    const difference = definst(
      Monoid,
    )`for bigint; local; concat(a, b) { return a - b } empty() { return 0n }`;
    const { message } = await failureOf(difference);
    expect(message).toMatch(/FAIL Monoid for difference \(local, .*\n +Semigroup.associative is broken/);
  });

  test("that needs two equal arguments is found", async () => {
    const Ticket = defclass`deriving Eq; id: bigint; at: Date; text: string;`;
    const hashes = new WeakMap();
    let count = 0;
    const byIdentity = definst(Hash)`for Ticket; local;
      hash(ticket) { return hashes.get(ticket) ?? hashes.set(ticket, count++).get(ticket) }
    `;
    expect((await failureOf(byIdentity)).message).toContain("Hash.agreesWithEqual is broken");
  });

  test("is found in a generic instance that a more specific one hides", async () => {
    const Sound = deftypeclass`abstract ok(value: T): boolean; @law holds(value: T) { return this.ok(value) }`;
    definst(Sound)`for number; ok() { return true }`;
    definst(Sound)`for number[]; ok() { return true }`;
    definst(Sound)`for T[]; where T: Sound; ok() { return false }`;
    expect((await failureOf(Sound)).report).toMatchObject({ passed: 2, failed: 1 });
  });

  test("of a combination is found", async () => {
    const Left = deftypeclass`lawless; abstract left(value: T): number;`;
    const Right = deftypeclass`lawless; abstract right(value: T): number;`;
    const Both = deftypeclass`extends Left, Right; @law agree(a: T) { return this.left(a) === this.right(a) }`;
    definst(Left)`for string | boolean; left() { return 1 }`;
    definst(Right)`for string; right() { return 2 }`;
    expect((await failureOf(Both)).report.instances.map(({ instance }) => instance)).toEqual(["string"]);
  });
});

describe("a law that cannot be run", () => {
  class Socket {}

  test("never counts as passed", async () => {
    const { Probe } = recorder();
    const Client = defclass`socket: Socket;`;
    const Hook = defclass`run: () => void;`;
    const Ring = defclass`next: Ring;`;
    const Plan = defclass`abstract;`;
    const isSecret = (value) => value === "swordfish";
    definst(Probe)`for Socket | Client | Hook | Ring | Plan | ${isSecret}`;
    const error = await failureOf(Probe);
    expect(error.message).toMatchInlineSnapshot(`
      "6 instances: 0 laws held, 6 could not be run (100 runs each, seed 7)
      SKIP Probe for Socket
           Probe.records could not be run: there is no generator for Socket. Give the instance \`@samples arbitrary(fc) { … }\`
      SKIP Probe for Client
           Probe.records could not be run: there is no generator for the field Client.socket: Socket. Give the instance \`@samples arbitrary(fc) { … }\`
      SKIP Probe for Hook
           Probe.records could not be run: there is no generator for the field Hook.run. Name an imported class in a hole, or give the instance \`@samples arbitrary(fc) { … }\`
      SKIP Probe for Ring
           Probe.records could not be run: there is no generator for Ring, whose required fields nest without end. Give the instance \`@samples arbitrary(fc) { … }\`
      SKIP Probe for Plan
           Probe.records could not be run: there is no generator for the abstract class Plan. Import the modules of its subclasses
      SKIP Probe for isSecret
           Probe.records could not be run: there is no generator for the values that isSecret accepts. Give the instance \`@samples arbitrary(fc) { … }\`"
    `);
    expect(await checkLaws(Probe, { allowSkipped: true })).toMatchObject({
      passed: 0,
      failed: 0,
      skipped: 6,
    });
  });

  test("includes one with a function that does not say what it returns, or a precondition that nothing meets", async () => {
    const Strict = deftypeclass`
      probe(value: T) {}
      @law maps(value: T, change: Function) { return true }
      @law picky(value: T) { fc.pre(false) }
    `;
    definst(Strict)`for boolean`;
    expect((await failureOf(Strict)).report).toMatchObject({ passed: 0, failed: 0, skipped: 2 });
  });

  test("is not the same as having nothing to check, which is refused", async () => {
    const Lawless = deftypeclass`lawless; abstract name(value: T): string;`;
    await expect(checkLaws(Lawless)).rejects.toThrow("Lawless has no laws");
    await expect(checkLaws(recorder().Probe)).rejects.toThrow("Probe has no instances");
    await expect(checkLaws([])).rejects.toThrow("an empty list");
    await expect(checkLaws({})).rejects.toThrow("is not a type class");
  });
});

describe("generators", () => {
  test("come from fields: annotated, inferred, inherited and recursive", async () => {
    const { seen, Probe } = recorder();
    const Tree = defclass`size = 0; at: Date; place = { x: "" }; children: Tree[] = []; onChange = () => {};`;
    const Leaf = defclass`extends Tree; colour: "green" | "brown";`;
    definst(Probe)`for Tree`;
    const report = await checkLaws(Probe, { seed: 1 });
    const all = seen.flatMap(function walk(tree) {
      return [tree, ...tree.children.flatMap(walk)];
    });
    expect(all.length).toBeGreaterThan(seen.length);
    expect(
      all.every((tree) => Tree.is(tree) && tree.at instanceof Date && typeof tree.place.x === "string"),
    ).toBe(true);
    expect(new Set(all.filter(Leaf.is).map(({ colour }) => colour))).toEqual(new Set(["green", "brown"]));
    expect(all.map(({ size }) => size)).toEqual(expect.arrayContaining([0, -0, NaN, 0.1]));
    expect(report.instances[0].fixedFields).toEqual(["Tree.onChange", "Leaf.onChange"]);
  });

  test("come from @samples, also for a field and with the generator of a type argument", async () => {
    const { seen, Probe } = recorder();
    class Coin {}
    const Purse = defclass`coins: Coin[];`;
    definst(Probe)`for Coin; @samples arbitrary(fc) { return fc.constant("coin") }`;
    definst(Probe)`for Purse`;
    definst(Probe)`for Set<T>; @samples arbitrary(fc, item) { return item.map((each) => [typeof each]) }`;
    await checkLaws(Probe, { seed: 1 });
    expect(seen).toEqual(expect.arrayContaining(["coin", Purse.new({ coins: ["coin"] })]));
    expect(seen.at(-1)).toEqual([expect.stringMatching(/number|string/)]);
  });

  test("follow via to the samples of its instance", async () => {
    const Total = defclass`deriving Monoid via ${sum}; amount = 0;`;
    const { report } = await checkLaws([Monoid, product], { seed: 1 }).then(
      (passed) => ({ report: passed }),
      (error) => error,
    );
    const { laws } = report.instances.find(({ instance }) => instance === Total.new().__struct__);
    expect(laws.map(({ status }) => status)).toEqual(Array(4).fill("passed"));
  });

  test("exist for a predicate", async () => {
    const { seen, Probe } = recorder();
    const isEven = (value) => typeof value === "number" && value % 2 === 0;
    definst(Probe)`for ${isEven}`;
    await checkLaws(Probe, { seed: 1 });
    expect(seen.every(isEven) && new Set(seen).size > 10).toBe(true);
  });

  test("that are not arbitraries are a failure", async () => {
    const { Probe } = recorder();
    definst(Probe)`for number; @samples arbitrary() { return [1, 2] }`;
    expect((await failureOf(Probe)).message).toContain(
      "@samples of Probe for number must return a fast-check arbitrary",
    );
  });
});

describe("options", () => {
  test("seed and runs repeat a run", async () => {
    const { seen, Probe } = recorder();
    definst(Probe)`for string`;
    const { seed } = await checkLaws(Probe, { runs: 25 });
    await checkLaws(Probe, { runs: 25, seed });
    expect(seen).toHaveLength(50);
    expect(seen.slice(25)).toEqual(seen.slice(0, 25));
  });

  test.each([
    [{ runs: 0 }, "runs must be a positive integer"],
    [{ seed: 1.5 }, "seed must be a 32-bit integer"],
    [{ numRuns: 5 }, "no option numRuns"],
  ])("%o is refused", async (options, message) => {
    await expect(checkLaws(Eq, options)).rejects.toThrow(message);
  });
});
