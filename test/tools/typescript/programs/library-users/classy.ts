// Adds a type constructor to a library's type classes. The library has its own copy of the types that apply one.
import { defclass, definst, type Kind, summon } from "classy.macro";
import { Functor, Monad, showAll, Traversable, twice } from "pets/functor.js";

const Only = defclass`<T>; deriving Functor; value: T;`;
definst(Traversable)`
  for Only;
  firstOr(only) { return only.value }
  keep() { throw new Error("It cannot be empty") }
  traverse<G, A, B>(only: Only<A>, f: (a: A) => G<B>, monad: Monad<G>): G<Only<B>> {
    return monad.map(twice(monad, f(only.value)), (value) => Only.new({ value }));
  }
`;
const one = Only.new({ value: 1 });

export const all: Only<string>[] = Traversable.traverse(one, (n) => [n.toFixed()], summon(Monad)`Array`);
export const size = <F>(monad: Monad<F>, text: Kind<F, string>): Kind<F, number> =>
  monad.map(text, (each) => each.length);
// @ts-expect-error
export const wrong: Only<number> = Functor.map(one, String);
// @ts-expect-error
showAll([new Date()]);
