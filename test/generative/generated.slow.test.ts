import { expect, test } from "vitest";
import { SUITES } from "./suites.ts";

const SEED = 1;

test("random class graphs do what the model says", () => {
  expect(Object.keys(SUITES.classes(SEED, 150)).sort()).toEqual(["ran", "refused"]);
});

test("random instances are chosen as the model says", () => {
  expect(Object.keys(SUITES.typeclasses(SEED, 30)).sort()).toEqual(["ran", "refused"]);
});

test("a call by value, summon and classy check agree with the model", () => {
  expect(Math.min(...Object.values(SUITES.agreement(SEED, 10)))).toBeGreaterThan(40);
});

test("namesakes are refused, and reloads replace, as the model says", () => {
  expect(Object.keys(SUITES.identity(SEED, 25)).sort()).toEqual(["ran", "refused"]);
});

test("the twins agree on mutated templates", () => {
  expect(Object.keys(SUITES.mutants(SEED, 400))).toEqual(expect.arrayContaining(["expanded", "refused"]));
});

test.each([SEED, SEED + 1])(
  "Json takes the values that TypeScript does, and gives them back (seed %i)",
  (seed) => {
    const { accepted, refused } = SUITES.stored(seed, 100);
    expect(Math.min(accepted, refused)).toBeGreaterThan(200);
  },
);

test("an answer depends only on the type and the instances that are loaded", () => {
  expect(SUITES.order(SEED, 40)["some answered"]).toBeGreaterThan(30);
});
