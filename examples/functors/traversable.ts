import { isDeepStrictEqual as same } from "node:util";
import { definst, deftypeclass } from "classy.macro";
import { Functor } from "./functor.js";
import { Log, logging } from "./log.js";
import { Applicative } from "./monad.js";

/** A container whose items can be visited in order. */
export const Foldable = deftypeclass`
  <F>;
  abstract reduce<A, B>(fa: F<A>, start: B, f: (total: B, a: A) => B): B;
  toArray<A>(fa: F<A>): A[] {
    return this.reduce(fa, [] as A[], (items, a) => [...items, a]);
  }

  @law agreesWithArray<A, B>(fa: F<A>, start: B, f: (total: B, a: A) => B) {
    return same(this.reduce(fa, start, f), this.toArray(fa).reduce(f, start));
  }
`;

/** A container that can be turned inside out: from many results to one result that holds them all. */
export const Traversable = deftypeclass`
  <F>;
  extends ${Functor}, Foldable;
  abstract traverse<G, A, B>(fa: F<A>, f: (a: A) => G<B>, effect: Applicative<G>): G<F<B>>;
  sequence<G, A>(results: F<G<A>>, effect: Applicative<G>): G<F<A>> {
    return this.traverse(results, (result) => result, effect);
  }

  // This one is checked with every instance of Applicative.
  @law purity<G, A, B>(fa: F<A>, f: (a: A) => B, effect: ${Applicative}<G>) {
    const traversed = this.traverse(fa, (a) => effect.of(f(a)), effect);
    return same(traversed, effect.of(this.map(fa, f)));
  }
  @law visitsInOrder<A extends string>(fa: F<A>) {
    const { visited } = this.traverse(fa, (a) => Log.new({ visited: [a], value: a }), logging);
    return same(visited, this.toArray(fa));
  }
`;

definst(Foldable)`
  for Array;
  reduce(items, start, f) {
    return items.reduce((total, item) => f(total, item), start);
  }
`;
definst(Traversable)`
  for Array;
  traverse<G, A, B>(items: A[], f: (a: A) => G<B>, effect: Applicative<G>) {
    const append = (done: G<B[]>, item: A) => effect.map2(done, f(item), (all, last) => [...all, last]);
    return items.reduce(append, effect.of([]));
  }
`;
