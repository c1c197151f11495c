import { defclass, definst } from "classy.macro";
import { Functor } from "./functor.js";
import { Applicative, Monad } from "./monad.js";
import { Foldable, Traversable } from "./traversable.js";

/** A value that may be missing. */
export const Option = defclass.sealed`
  <A>;
  abstract;
  deriving ${Functor};
`;
export const Some = defclass`
  <A>;
  extends Option<A>;
  value: A;
`;
export const None = defclass`
  extends Option<never>;
`;

export const some = <A>(value: A): Option<A> => Some.new({ value });
export const none: Option<never> = None.new();

definst(Applicative)`
  for Option;
  of(value) {
    return some(value);
  }
  map2(first, second, f) {
    return Some.is(first) && Some.is(second) ? some(f(first.value, second.value)) : none;
  }
`;
definst(Monad)`
  for Option;
  flatMap(option, f) {
    return Some.is(option) ? f(option.value) : none;
  }
`;
definst(Foldable)`
  for Option;
  reduce(option, start, f) {
    return Some.is(option) ? f(start, option.value) : start;
  }
`;
definst(Traversable)`
  for Option;
  traverse(option, f, effect) {
    return Some.is(option) ? effect.map(f(option.value), some) : effect.of(none);
  }
`;
