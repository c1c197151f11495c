import { defclass, definst } from "classy.macro";
import { Functor } from "./functor.js";
import { Applicative, Monad } from "./monad.js";
import { Foldable, Traversable } from "./traversable.js";

/** A value, or the first error on the way to it. The last type parameter is the one that is mapped. */
export const Result = defclass.sealed`
  <E, A>;
  abstract;
  deriving ${Functor};
`;
export const Ok = defclass`
  <A>;
  extends Result<never, A>;
  value: A;
`;
export const Err = defclass`
  <E>;
  extends Result<E, never>;
  error: E;
`;

export const ok = <A>(value: A): Result<never, A> => Ok.new({ value });
export const err = <E>(error: E): Result<E, never> => Err.new({ error });

definst(Applicative)`
  for Result<E, A>;
  of(value) {
    return ok(value);
  }
  map2(first, second, f) {
    if (Err.is(first)) return first;
    return Err.is(second) ? second : ok(f(first.value, second.value));
  }
`;
definst(Monad)`
  for Result<E, A>;
  flatMap(result, f) {
    return Ok.is(result) ? f(result.value) : result;
  }
`;
definst(Foldable)`
  for Result<E, A>;
  reduce(result, start, f) {
    return Ok.is(result) ? f(start, result.value) : start;
  }
`;
definst(Traversable)`
  for Result<E, A>;
  traverse(result, f, effect) {
    return Ok.is(result) ? effect.map(f(result.value), ok) : effect.of(result);
  }
`;
