import { definst, deftypeclass, infix, summon } from "classy.macro";

// Type classes
const Same = deftypeclass`
  minimal equal | differ;
  equal(a: T, b: T): boolean { return !this.differ(a, b) }
  differ(a: T, b: T): boolean { return !this.equal(a, b) }
`;
const Join = deftypeclass`
  @operator("<>") abstract join(a: T, b: T): T;
  @operator("twice") twice(a: T, b: T): T { return this.join(this.join(a, b), b) }
`;
const Gather = deftypeclass`
  extends Join;
  abstract none(): T;
  gather(items: T[]): T { return items.reduce(this.join, this.none()) }
`;
const Both = deftypeclass`
  extends Same, Gather;
  isNone(a: T): boolean { return this.equal(a, this.none()) }
`;
const Pad = deftypeclass`
  abstract pad(width: | number, value: & T): string;
  abstract untyped(value);
  async later(value: T) { return this.pad(3, value) }
  *each(self: T) { yield this.untyped(self) }
`;

// Instances
definst(Same)`for string; equal(a, b) { return a === b }`;
definst(Same)`for number; differ(a, b) { return a !== b }`;
definst(Join)`for string; join(a, b) { return "(" + a + b + ")" }`;
definst(Gather)`for string; none() { return "" }`;
definst(Pad)`
  for number;
  pad(width, value) { return String(value).padStart(width, "0") }
  untyped(value) { return this.pad(2, value) }
`;
const product = definst(Gather)`local; for number; join(a, b) { return a * b } none() { return 1 }`;
const dashes = definst(Gather)`local; for string; none() { return "-" }`;

// Calls
console.log(Same.differ("a", "b"), Same.equal(1, 1), Gather.join("a", "b"), ["", "a"].map(Both.isNone));
const { gather } = summon(Gather)`string`;
console.log(gather(["a", "b"]), Object.keys(summon(Both)`string`));
console.log(product.gather([2, 3, 4]), product.twice(2, 3), dashes.gather(["a"]));
const last = "c";
console.log(infix(Join)`${"a"} <> ${"b"} <> last`, infix(Gather)`"a" <> (${"b"} twice last)`);
console.log(infix(product)`2 <> 3<>${2 + 2}`);
console.log(Pad.pad(4, 7), Pad.untyped(7), Array.from(Pad.each(1)));
Pad.later(5).then(console.log);
attempt(() => Gather.none());
attempt(() => Gather.gather([]));
attempt(() => Join.join(1, 2));
attempt(() => Both.isNone(1));
attempt(() => infix(product)`1 ++ 2`);

function attempt(action: () => unknown) {
  try {
    console.log("no error:", action());
  } catch (error) {
    console.log(String(error));
  }
}
