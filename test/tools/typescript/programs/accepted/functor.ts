import { defclass, definst, deftypeclass, type HasInstance, type Kind } from "classy.macro";
import type { Show } from "./show.js";

export const Functor = deftypeclass`
  <F>;
  @operator("map") abstract map<A, B>(fa: F<A>, f: (a: A) => B): F<B>;
  pair<A>(fa: F<A>): F<[A, A]> {
    const pairs: F<[A, A]> = this.map(fa, (a): [A, A] => [a, a]);
    return pairs;
  }
  label(fa) {
    return String(fa);
  }
  @law identity<A>(fa: F<A>) {
    return String(this.map(fa, (a) => a)) === String(fa);
  }
  @derive product({ fields, struct }) {
    return {
      map: (value, f) =>
        struct(
          Object.fromEntries(
            fields.map(({ name, layers }) => {
              const lift = layers?.reduceRight(
                (inner, layer) => (outer) => layer.map(outer, inner),
                f as (item: unknown) => unknown,
              );
              return [name, lift ? lift(value[name]) : value[name]];
            }),
          ),
        ),
    };
  }
  @derive sum(shape) {
    return { map: (value, f) => shape.caseOf(value).instance.map(value, f) };
  }
`;

export const Monad = deftypeclass`
  <F>;
  extends Functor;
  lawless;
  abstract of<A>(a: A): F<A>;
  abstract flatMap<A, B>(fa: F<A>, f: (a: A) => F<B>): F<B>;
  ap<A, B>(ff: F<(a: A) => B>, fa: F<A>): F<B> {
    return this.flatMap(ff, (f) => Functor.map(fa, f));
  }
  flatten<A>(ffa: F<F<A>>): F<A> {
    return this.flatMap(ffa, (fa) => fa);
  }
  first<A>(choices: readonly F<A>[]): F<A> {
    return choices[0]!;
  }
  tap<A>(fa: F<A>, f: (a: A) => F<A>): F<A> {
    return this.flatMap(fa, f);
  }
`;

export const Traversable = deftypeclass`
  <F>;
  extends Functor;
  lawless;
  /** Visits each item. */
  abstract traverse<G, A, B>(fa: F<A>, f: (a: A) => G<B>, monad: Monad<G>): G<F<B>>;
  abstract firstOr<A>(fa: F<A>, otherwise: A): A;
  abstract keep<A, B extends A>(fa: F<A>, test: (a: A) => a is B): F<B>;
  sequence<G, A>(fga: F<G<A>>, monad: Monad<G>): G<F<A>> {
    return this.traverse(fga, (ga) => ga, monad);
  }
  choices<A>(fa: F<A>, lists: Monad<unknown[]>): F<A>[] {
    return this.traverse(fa, (a) => [a, a], lists);
  }
`;

definst(Functor)`for Array; map(items, f) { return items.map((item) => f(item)) }`;
definst(Monad)`for T[]; of(a) { return [a] } flatMap(items, f) { return items.flatMap((item) => f(item)) }`;
definst(Traversable)`
  for Array;
  traverse<G, A, B>(items: A[], f: (a: A) => G<B>, monad: Monad<G>) {
    return items.reduce<G<B[]>>(
      (all, item) => monad.flatMap(all, (done) => monad.map(f(item), (b) => [...done, b])),
      monad.of([]),
    );
  }
  firstOr(items, otherwise) {
    return items[0] ?? otherwise;
  }
  keep(items, test) {
    return items.filter(test);
  }
`;

export const Either = defclass`
  <E, A>;
  abstract;
  deriving Functor;
  abstract fold<R>(this, left: (error: E) => R, right: (value: A) => R): R;
`;
export const Fail = defclass`
  <E>;
  extends Either<E, never>;
  error: E;
  fold<R>(this, left: (error: E) => R) { return left(this.error) }
`;
export const Match = defclass`
  <A>;
  extends Either<never, A>;
  value: A;
  fold<R>(this, _: unknown, right: (value: A) => R) { return right(this.value) }
`;

export function twice<F, A>(monad: Monad<F>, fa: Kind<F, A>): Kind<F, A> {
  return monad.flatMap(fa, () => fa);
}

export declare function showAll<T extends HasInstance<typeof Show, T>>(values: T[]): string[];
