import { isDeepStrictEqual as same } from "node:util";
import { definst, deftypeclass } from "classy.macro";

/** A container whose items can be replaced while its shape stays. */
export const Functor = deftypeclass`
  <F>;
  abstract map<A, B>(fa: F<A>, f: (a: A) => B): F<B>;

  @law identity<A>(fa: F<A>) {
    const mapped = this.map(fa, (a) => a);
    return same(mapped, fa);
  }
  @law composition<A, B, C>(fa: F<A>, f: (a: A) => B, g: (b: B) => C) {
    const atOnce = this.map(fa, (a) => g(f(a)));
    return same(atOnce, this.map(this.map(fa, f), g));
  }

  // A field of type Tree<A>[] has two layers: the instances for Array and for Tree. A field of type A has none.
  @derive product({ fields, struct }) {
    return {
      map(value, f) {
        const entries = fields.map(({ name, layers }) => {
          const lifted = layers?.reduceRight(
            (inner, layer) => (outer) => layer.map(outer, inner),
            f as (item: unknown) => unknown,
          );
          return [name, lifted ? lifted(value[name]) : value[name]];
        });
        return struct(Object.fromEntries(entries));
      },
    };
  }
  @derive sum({ caseOf }) {
    return { map: (value, f) => caseOf(value).instance.map(value, f) };
  }
`;

definst(Functor)`
  for Array;
  map(items, f) {
    return items.map((item) => f(item));
  }
`;
