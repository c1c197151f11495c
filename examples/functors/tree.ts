import { defclass, definst } from "classy.macro";
import { Functor } from "./functor.js";
import { Applicative, Monad } from "./monad.js";
import { Foldable, Traversable } from "./traversable.js";

/** A value with any number of trees below it. */
export const Tree = defclass`
  <A>;
  deriving ${Functor};
  value: A;
  children: Tree<A>[] = [];
`;

export const tree = <A>(value: A, ...children: Tree<A>[]): Tree<A> => Tree.new({ value, children });

definst(Applicative)`
  for Tree;
  of(value) {
    return tree(value);
  }
  map2(first, second, f) {
    return Monad.flatMap(first, (a) => this.map(second, (b) => f(a, b)));
  }
`;
definst(Monad)`
  for Tree;
  flatMap({ value, children }, f) {
    const top = f(value);
    return tree(top.value, ...top.children, ...children.map((child) => this.flatMap(child, f)));
  }
`;
definst(Foldable)`
  for Tree;
  reduce({ value, children }, start, f) {
    return children.reduce((total, child) => this.reduce(child, total, f), f(start, value));
  }
`;
definst(Traversable)`
  for Tree;
  traverse({ value, children }, f, effect) {
    const top = f(value);
    const below = Traversable.traverse(children, (child) => this.traverse(child, f, effect), effect);
    return effect.map2(top, below, (value, children) => tree(value, ...children));
  }
`;
