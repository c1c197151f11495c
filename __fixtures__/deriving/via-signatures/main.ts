import { defclass, definst, deftypeclass, summon } from "classy.macro";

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
