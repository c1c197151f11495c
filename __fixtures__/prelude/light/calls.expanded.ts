import { Eq$byValue as Eq, Hash$byValue as Hash, Show$byValue as Show } from "classy.macro/prelude";

export const describe = (a, b) => [Show.show(a), Eq.equal(a, b), Eq.notEqual(a, b)].join(" ");
export const hashesAlike = (a, b) => Hash.hash(a) === Hash.hash(b);
