import { isDeepStrictEqual as same } from "node:util";
import { definst, deftypeclass } from "classy.macro";
import { Functor } from "./functor.js";

/** A functor that can hold a plain value, and join results that do not depend on each other. */
export const Applicative = deftypeclass`
  <F>;
  extends ${Functor};
  abstract of<A>(a: A): F<A>;
  abstract map2<A, B, C>(fa: F<A>, fb: F<B>, f: (a: A, b: B) => C): F<C>;
  zip<A, B>(fa: F<A>, fb: F<B>): F<[A, B]> {
    return this.map2(fa, fb, (a, b) => [a, b]);
  }

  @law leftIdentity<A, B, C>(a: A, fb: F<B>, f: (a: A, b: B) => C) {
    const mapped = this.map(fb, (b) => f(a, b));
    return same(this.map2(this.of(a), fb, f), mapped);
  }
  @law rightIdentity<A, B, C>(fa: F<A>, b: B, f: (a: A, b: B) => C) {
    const mapped = this.map(fa, (a) => f(a, b));
    return same(this.map2(fa, this.of(b), f), mapped);
  }
  @law associativity<A, B, C>(fa: F<A>, fb: F<B>, fc: F<C>) {
    const left = this.map2(this.zip(fa, fb), fc, ([a, b], c) => [a, b, c]);
    const right = this.map2(fa, this.zip(fb, fc), (a, [b, c]) => [a, b, c]);
    return same(left, right);
  }
`;

/** An applicative in which each step may depend on the result of the one before. */
export const Monad = deftypeclass`
  <F>;
  extends Applicative;
  abstract flatMap<A, B>(fa: F<A>, f: (a: A) => F<B>): F<B>;
  flatten<A>(nested: F<F<A>>): F<A> {
    return this.flatMap(nested, (fa) => fa);
  }

  @law leftIdentity<A, B>(a: A, f: (a: A) => F<B>) {
    return same(this.flatMap(this.of(a), f), f(a));
  }
  @law rightIdentity<A>(fa: F<A>) {
    return same(this.flatMap(fa, this.of), fa);
  }
  @law associativity<A, B, C>(fa: F<A>, f: (a: A) => F<B>, g: (b: B) => F<C>) {
    const nested = this.flatMap(fa, (a) => this.flatMap(f(a), g));
    return same(this.flatMap(this.flatMap(fa, f), g), nested);
  }
  @law agreesWithZip<A, B>(fa: F<A>, fb: F<B>) {
    const inTurn = this.flatMap(fa, (a) => this.map(fb, (b) => [a, b]));
    return same(this.zip(fa, fb), inTurn);
  }
`;

definst(Applicative)`
  for Array;
  of(a) {
    return [a];
  }
  map2(lefts, rights, f) {
    return lefts.flatMap((left) => rights.map((right) => f(left, right)));
  }
`;
definst(Monad)`
  for Array;
  flatMap(items, f) {
    return items.flatMap((item) => f(item));
  }
`;
