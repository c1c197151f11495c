import { defclass, definst, deftypeclass } from "classy.macro";
import { cast } from "classy.macro/reflect";
import { expect, test } from "vitest";

const Label = deftypeclass`abstract label(value: T): string; static help() {}`;
definst(Label)`for unknown; label() { return "a label" }`;

test("a cast has the value's fields, but for one that a method hides", () => {
  const Jar = defclass`size = 2; label = "jam";`;
  expect({ ...cast(Label, Jar.new()) }).toEqual({ __struct__: "Jar", size: 2, label: expect.any(Function) });
  expect(cast(Label, Jar.new()).label()).toBe("a label");
});

test("it reads them as they are now, and leaves out what the value inherits", () => {
  class Counter {
    count = 0;
    add() {
      this.count++;
    }
  }
  const counter = new Counter();
  const view = cast(Label, counter);
  counter.add();
  expect([view.count, view.add]).toEqual([1, undefined]);
});

test("a primitive has what its wrapper does", () => {
  expect(cast(Label, "ab").length).toBe(2);
  expect([null, undefined, 3].map((value) => Object.keys(cast(Label, value)))).toEqual([
    ["label"],
    ["label"],
    ["label"],
  ]);
});

test("an own __proto__ is a property like any other", () => {
  const view = cast(Label, JSON.parse('{ "__proto__": { "planted": 1 } }'));
  expect([Object.getPrototypeOf(view), view.planted]).toEqual([Object.prototype, undefined]);
});

test("a cast of several values has only the methods", () => {
  const Pair = deftypeclass`<A, B>; pair(a: A, b: B) {}`;
  definst(Pair)`for string, string`;
  expect(Reflect.ownKeys(cast(Pair, "a", "b"))).toEqual(["pair"]);
});
