import { defclass, definst, deftypeclass, summon } from "classy.macro";

// Type classes
const Print = deftypeclass`abstract print(value: T): string;`;
const Zero = deftypeclass`abstract zero(): T;`;
const Reset = deftypeclass`abstract reset(value: T): string;`;
const Log = deftypeclass`abstract log(value: T): string;`;
const Loop = deftypeclass`abstract loop(value: T): string;`;

// Types
const Box = defclass`<T>; content: T;`;

// Instances
definst(Print)`for number; print(value) { return "#" + value }`;
definst(Print)`for string; print(value) { return "'" + value + "'" }`;
definst(Print)`for T[]; where T: Print; print(items) { return "[" + items.map(T.print) + "]" }`;
definst(Print)`for Set<Item>; where Item: Print; print(items) { return "{" + Array.from(items).map(Item.print) + "}" }`;
definst(Print)`
  for Map<K, V>;
  where K: Print,
    V: Print;
  print(map) { return Array.from(map).map(([key, value]) => K.print(key) + "=" + V.print(value)).join(" ") }
`;
definst(Print)`for Box<T>; where T: Print; print(box) { return "box " + T.print(box.content) }`;
definst(Zero)`for number; zero() { return 0 }`;
definst(Zero)`for string; zero() { return "" }`;
definst(Zero)`for [A, B]; where A: Zero, B: Zero; zero() { return [A.zero(), B.zero()] }`;
definst(Reset)`for T[]; where T: Print & Zero; reset(items) { return T.print(items[0]) + " to " + T.print(T.zero()) }`;
definst(Log)`for T; where T: Print; log(value) { return T.print(value) }`
  .else`for boolean; log() { return "flag" }`
  .else`for unknown; log() { return "opaque" }`;
definst(Loop)`for T; where T: Loop; loop() { return "never" }`;

// Calls
console.log(Print.print([1, ["a", []], new Set([2])]), Print.print(new Map([["a", [1]]])));
console.log(Print.print(Box.new({ content: [1] })), summon(Print)`(number | string)[]`.print([1, "a"]));
console.log(summon(Zero)`[number, [string, number]]`.zero(), Reset.reset([5, 6]));
attempt(() => Print.print([new Date()]));
attempt(() => summon(Print)`Map<string, Date[]>`);
attempt(() => summon(Print)`Box<boolean>`);
attempt(() => summon(Print)`number | null`);
attempt(() => Loop.loop(1));
console.log([1, true, [1], [1, true], null].map(Log.log));
definst(Print)`for boolean; print(value) { return value ? "yes" : "no" }`;
console.log([true, [1, true]].map(Log.log));

const cyclic: unknown[] = [];
cyclic.push(cyclic, cyclic);
const Size = deftypeclass`abstract size(value: T): number;`;
definst(Size)`for T[]; where T: Size; size(items) { return items.length }`;
console.log(Size.size(cyclic));

const printerFor = (type: unknown) => summon(Print)`${type}[]`;
console.log(printerFor(Number).print([1]), printerFor(String).print(["a"]), printerFor(String) === printerFor(String));

function attempt(action: () => unknown) {
  try {
    console.log("no error:", action());
  } catch (error) {
    console.log(String(error));
  }
}
