import { summon } from "classy.macro";
import { checkLaws } from "classy.macro/testing";
import { Functor } from "./functor.js";
import { Applicative, Monad } from "./monad.js";
import { none, type Option, some } from "./option.js";
import { err, ok, Result } from "./result.js";
import { Foldable, Traversable } from "./traversable.js";
import { tree } from "./tree.js";

const half = (n: number): Option<number> => (n % 2 === 0 ? some(n / 2) : none);
const parse = (text: string): Result<string, number> =>
  /^\d+$/.test(text) ? ok(Number(text)) : err(`${text} is no number`);

// The value picks the instance, and the compiler follows: these are a number[] and a Tree<number>.
const sizes = tree("120", tree("8"), tree("64", tree("2")));
console.log(Functor.map(["tea", "scone"], (word) => word.length));
console.log(Foldable.toArray(Functor.map(sizes, (text) => text.length)));

console.log(Monad.flatMap(half(12), half), Monad.flatMap(half(6), half));
console.log(Applicative.zip(["tea", "coffee"], ["small", "large"]));

// An empty container has no value to tell which applicative is meant, so a traversal is given one.
const results = summon(Applicative)`${Result}<string, unknown>`;
const numbers = Traversable.traverse(sizes, parse, results); // Result<string, Tree<number>>
console.log(Functor.map(numbers, (all) => Foldable.reduce(all, 0, (sum, n) => sum + n)));
console.log(Traversable.traverse(["1", "two", "three"], parse, results));

const { passed } = await checkLaws([Functor, Applicative, Monad, Foldable, Traversable], { runs: 25 });
console.log(`${passed} laws hold.`);
