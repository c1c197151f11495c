// Uses a library's type constructors under stock tsc, without classy.macro.
import { Functor, showAll } from "pets/functor.js";
import { Capsule } from "pets/higher-kinds.js";

export const cell: Capsule<string> = Functor.map(Capsule.new({ content: 1 }), (n) =>
  showAll([new Date(n)]).join(),
);
// @ts-expect-error
export const numbers: number[] = Functor.map([1], (n) => n.toFixed());
