import { defclass, definst, deftypeclass, summon } from "classy.macro";

// Type classes
const Label = deftypeclass`abstract label(value: T): string;`;
const Collide = deftypeclass`<A, B>; abstract collide(a: A, b: B): string;`;
const Convert = deftypeclass`
  <From, To>;
  extends Label<To>;
  abstract convert(value: From): To;
`;
const Same = deftypeclass`<A, B>; @derive proof(a, b) { return a.name === b.name ? {} : "they differ" }`;
const Pair = deftypeclass`<A, B>; abstract pair(a, b);`;

// Types
const Body = defclass``;
const Ship = defclass`extends Body;`;
const Rock = defclass`extends Body;`;

// Instances
definst(Collide)`for Body, Body; collide() { return "bump" }`;
definst(Collide)`for Ship, Body; collide() { return "ship first" }`;
definst(Collide)`for Body, Ship; collide() { return "ship second" }`;
definst(Collide)`for Rock, number | string; collide() { return "nothing" }`;
definst(Label)`for string; label(value) { return "<" + value + ">" }`;
definst(Convert)`for number, string; convert(value) { return String(value) }`;
definst(Pair)`for A, B; where A: Same<B>; pair() { return "alike" }`.else`for A, B; pair() { return "unlike" }`;

// Calls
const [ship, rock] = [Ship.new(), Rock.new()];
console.log(Collide.collide(rock, rock), Collide.collide(ship, rock), Collide.collide(rock, ship), Collide.collide(rock, 1));
attempt(() => Collide.collide(ship, ship));
attempt(() => Collide.collide(ship, 1));
definst(Collide)`for Ship, Ship; collide() { return "crash" }`;
console.log(Collide.collide(ship, ship), summon(Collide)`Rock, Ship`.collide());
const { convert, label } = summon(Convert)`number, string`;
console.log(label(convert(1)), Convert.label("a"), Pair.pair(1, 2), Pair.pair(1, "a"), summon(Same)`Ship, Ship`);
attempt(() => Convert.convert(1));
attempt(() => summon(Same)`Ship, Rock`);

function attempt(action: () => unknown) {
  try {
    console.log("no error:", action());
  } catch (error) {
    console.log(String(error));
  }
}
