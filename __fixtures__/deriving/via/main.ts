import { defclass, definst, deftypeclass, summon } from "classy.macro";

// Type classes
const Join = deftypeclass`abstract join(a: T, b: T): T;`;
const Gather = deftypeclass`
  extends Join;
  abstract none(): T;
  gather(items: T[]): T { return items.reduce(this.join, this.none()) }
  first(items: T[]): T | null { return items[0] ?? null }
  apply(change: (value: T) => T): T { return change(this.none()) }
`;
const Iso = deftypeclass`<A, B>; abstract to(a: A): B; abstract from(b: B): A;`;
const Untyped = deftypeclass`abstract twice(a);`;
definst(Join)`for string; join(a, b) { return a + b }`;
definst(Gather)`for string; none() { return "" }`;
definst(Untyped)`for string; twice(a) { return a + a }`;
const highest = definst(Gather)`local; for number; join(a, b) { return Math.max(a, b) } none() { return 0 }`;

// Types
const Text = defclass`deriving Gather via string, Untyped via string; text = "";`;
const Score = defclass`deriving Join, Gather via ${highest}; points = 0;`;
const Path = defclass`deriving Gather via ${asText}; folder = ""; file = "";`;
const asText = definst(Iso)`
  local;
  for Path, string;
  to(path) { return path.folder + path.file }
  from(text) { return Path.new({ folder: text.slice(0, -1), file: text.slice(-1) }) }
`;
const Word = defclass`
  deriving Gather via ${{ to: (word) => word.letters.join(""), from: (text) => Word.new({ letters: Array.from(text) }) }};
  letters = [];
`;
const Count = defclass`deriving Join via number; count = 0;`;

// Calls
const texts = summon(Gather)`Text`;
const [a, b] = [Text.new({ text: "a" }), Text.new({ text: "b" })];
console.log(texts.gather([a, b]), Join.join(b, a), texts.first([a]), texts.first([]), texts.apply((text) => text));
console.log(summon(Gather)`Score`.gather([3, 8, 5].map((points) => Score.new({ points }))), Join.join(Score.new(), Score.new()));
console.log(Gather.join(Path.new({ folder: "a", file: "b" }), Path.new({ file: "c" })), summon(Gather)`Path`.none());
console.log(summon(Gather)`Word`.gather([Word.new({ letters: ["a"] }), Word.new({ letters: ["b"] })]));
attempt(() => Join.join(Count.new(), Count.new()));
attempt(() => Untyped.twice(a));

function attempt(action: () => unknown) {
  try {
    console.log("no error:", action());
  } catch (error) {
    console.log(String(error));
  }
}
