import { defclass, definst } from "classy.macro";
import { Functor } from "./functor.js";
import { Applicative } from "./monad.js";

/** A value, and what was visited on the way to it. */
export const Log = defclass`
  <A>;
  deriving ${Functor};
  visited: string[] = [];
  value: A;
`;

export const logging = definst(Applicative)`
  local;
  for Log;
  of(value) {
    return Log.new({ value });
  }
  map2(first, second, f) {
    return Log.new({ visited: [...first.visited, ...second.visited], value: f(first.value, second.value) });
  }
`;
