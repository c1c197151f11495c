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

// A derived Iso
interface Tree { label?: string; children: Tree[] }
type Branches = { children: Branches[]; label?: string };

const Row = defclass`was "OldRow"; @was("key") id: number; tree: Tree; on: true | false = true; owner?: Owner;`;
const User = defclass`owner?: Owner; on = false; tree: Branches; id = 0;`;
definst(Iso)`for Row, User; derived`;
const Owner = defclass`name = "";`;
const Admin = defclass`extends User; level = 1;`;

const { to, from } = summon(Iso)`Row, User`;
const tree = { children: [] };
console.log(to(Row.new({ id: 7, tree })), from(User.new({ tree })), to({ __struct__: "OldRow", key: 3, tree }).id);
attempt(() => from(Admin.new({ tree })));

const Box = defclass`<T>; item: T;`;
const Crate = defclass`<T>; item: T;`;
console.log(definst(Iso)`local; for Box, Crate; derived`.to(Box.new({ item: 1 })));

// What only the running program shows
const derive = (A, B) => attempt(() => definst(Iso)`local; for ${A}, ${B}; derived`);
derive(User, Admin);
derive(defclass("A")`at: Date[];`, defclass("B")`at: string[];`);
derive(defclass("A")`at: { x: number };`, defclass("B")`at: { x?: number };`);
derive(defclass("A")`size = 1;`, defclass("B")`size: 1 | 2;`);
derive(Row, Date);

// Signatures
const Store = deftypeclass`
  abstract load(text: string): Promise<T | null>;
  abstract test(): (value: T) => boolean;
  abstract update(value: T, change?: (this: void, old: T, times: number) => Promise<T>): Promise<T[]>;
  boxed(value: T) { return "[default]" }
  plain(value: T) { return "[default]" }
  typed(value: T): string { return "[default]" }
  spread(use: (...values: T[]) => void): string { return "[default]" }
`;
definst(Store)`
  for number | string;
  load(text) { return Promise.resolve(text ? Number(text) : null) }
  test() { return (value) => value > 0 }
  update(value, change) { return change ? change(value, 2).then((next) => [value, next]) : Promise.resolve([value]) }
  boxed(value) { return "<" + value + ">" }
  typed(value) { return "<" + value + ">" }
  spread() { return "own" }
`;
const Id = defclass`deriving Store via number; value = 9;`;
const Key = defclass`deriving Store via number | string; value: number | string = 9;`;
const ids = summon(Store)`Id`;

// Defaults
console.log(Store.typed(Id.new()), Store.plain(Id.new()), Store.plain(Key.new()));
attempt(() => Store.boxed(Id.new()));
attempt(() => Store.boxed(Key.new()));
attempt(() => ids.spread(() => {}));

// Fields
const Listed = defclass`deriving Store via number; values = [];`;
const Digit = defclass`deriving Store via number; value: 0 | 1 = 0;`;
attempt(() => Store.typed(Listed.new()));
attempt(() => Store.typed(Digit.new()));

// Promises and functions
console.log([Id.new(), Id.new({ value: 0 })].map(ids.test()));
Promise.all([
  ids.load("11"),
  ids.load(""),
  ids.update(Id.new(), (old, times) => Promise.resolve(Id.new({ value: old.value * times }))),
  ids.update(Id.new(), undefined),
  summon(Store)`Digit`.load("7").catch(String),
]).then((results) => results.forEach((result) => console.log(result)));

function attempt(action: () => unknown) {
  try {
    console.log("no error:", action());
  } catch (error) {
    console.log(String(error));
  }
}
