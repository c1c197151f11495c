import { isDeepStrictEqual as same } from "node:util";
import { defclass, definst, deftypeclass } from "classy.macro";
import { checkLaws } from "classy.macro/testing";
import { expect, test } from "vitest";

const Functor = deftypeclass`
  <F>;
  abstract map<A, B>(fa: F<A>, f: (a: A) => B): F<B>;
  @law async identity<A>(fa: F<A>) {
    return same(await this.map(fa, (a) => a), await fa);
  }
  @law async composition<A, B, C>(fa: F<A>, f: (a: A) => B, g: (b: B) => C) {
    return same(await this.map(this.map(fa, f), g), await this.map(fa, (a) => g(f(a))));
  }
`;
const outcomes = async (subject) => {
  const { instances } = await checkLaws(subject, { seed: 1 }).catch((error) => error.report);
  return instances.flatMap(({ laws }) => laws.map(({ law, status }) => `${law} ${status}`));
};

test("the laws of a type constructor are checked, for built-in types and classes", async () => {
  const Pair = defclass`<L, R>; left: L; right: R;`;
  definst(Functor)`for Promise; map(promise, f) { return promise.then(f) }`;
  definst(Functor)`for Map; map(map, f) { return new Map([...map].map(([key, value]) => [key, f(value)])) }`;
  definst(Functor)`for Pair; map(pair, f) { return { ...pair, right: f(pair.right) } }`;
  expect(await checkLaws(Functor)).toMatchObject({ passed: 6 });
});

test("each law catches the instance that breaks it", async () => {
  const reverses = definst(Functor)`local; for Array; map(items, f) { return items.map(f).reverse() }`;
  const twice = definst(Functor)`local; for Array; map(items, f) { return items.map((item) => f(f(item))) }`;
  expect(await outcomes(reverses)).toContain("Functor.identity failed");
  expect(await outcomes(twice)).toEqual(["Functor.identity passed", "Functor.composition failed"]);
});

test("@samples is given the items of F<A>, and a bounded type parameter stands for its bound", async () => {
  class Holder {
    constructor(readonly item) {}
  }
  const Peek = deftypeclass`
    <F>;
    abstract peek<A>(fa: F<A>): A;
    @law items<A, N extends boolean>(plain: F<A>, nested: F<F<N>>, functions: F<(a: A) => N>) {
      const found = [this.peek(plain), this.peek(this.peek(nested)), this.peek(functions)("")];
      expect(found.map((value) => typeof value)).toEqual(["string", "boolean", "boolean"]);
    }
  `;
  const holders = definst(Peek)`
    local;
    for Holder;
    peek(holder) { return holder.item }
    @samples arbitrary(fc, items) { return items.map((item) => new Holder(item)) }
  `;
  expect(await outcomes(holders)).toEqual(["Peek.items passed"]);
});

test("a law that takes an instance is checked with each one", async () => {
  const Pointed = deftypeclass`<G>; abstract of<A>(a: A): G<A>;`;
  definst(Pointed)`for Array; of(a) { return [a] }`;
  definst(Pointed)`for Set; of(a) { return new Set([a]) }`;
  const Probe = deftypeclass`
    probe(value: T) {}
    @law lists<G, A>(ga: G<A>, a: A, pointed: Pointed<G>) {
      return Array.isArray(ga) && Array.isArray(pointed.of(a));
    }
  `;
  expect(await outcomes(definst(Probe)`local; for number`)).toEqual([
    "Probe.lists with Pointed for Array passed",
    "Probe.lists with Pointed for Set failed",
  ]);
});
