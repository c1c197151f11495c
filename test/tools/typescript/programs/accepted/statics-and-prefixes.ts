import { defclass, definst, deftypeclass, infix, summon } from "classy.macro";
import { Equiv, Same, Subtype } from "classy.macro/prelude";
import { cast, instances } from "classy.macro/reflect";
import { typeOf } from "./expect.js";

export const Negate = deftypeclass`
  lawless;
  @operator("-") abstract negate(a: T): T;
  @operator("-") abstract minus(a: T, b: T): T;
  @operator("sign") abstract sign(a: T): string;
  /** Any number. */
  static twice(value: number) { return Negate.negate(Negate.negate(value)) }
  static pair<Item>(item: Item): [Item, Item] { return [item, item] }
`;
definst(Negate)`
  for number;
  negate(a) { return -a }
  minus(a, b) { return a - b }
  sign(a) { return a < 0 ? "-" : "+" }
`;
export const Opposite = deftypeclass`extends Negate; lawless; static twice() { return "again" }`;

const count: number = 3;
typeOf(infix(Negate)`-count - -${count}`).is<number>();
typeOf(infix(Opposite)`sign (-count)`).is<string>();
typeOf(Negate.twice(1)).is<number>();
typeOf(Opposite.twice()).is<string>();
typeOf(Opposite.pair("a")).is<[string, string]>();
// @ts-expect-error An instance has no static functions.
summon(Negate)`number`.twice(1);
// @ts-expect-error Nor has one that is found when the program runs.
instances(Opposite).get("number")?.pair(1);

const Tool = defclass`weight = 0;`;
const Saw = defclass`extends Tool; teeth = 0;`;
typeOf(summon(Subtype)`Saw, Tool`.coerce(Saw.new())).is<Tool>();
typeOf(summon(Same)`number, number`.coerce(1)).is<number>();
typeOf(summon(Equiv)`true | false, boolean`.coerce(true)).is<boolean>();
// @ts-expect-error It goes one way.
summon(Subtype)`Saw, Tool`.coerce(Tool.new());

const Teeth = deftypeclass`lawless; abstract teeth(value: T): string;`;
typeOf(cast(Teeth, Saw.new()).weight).is<number>();
typeOf(cast(Teeth, Saw.new()).teeth()).is<string>();
typeOf(cast(Teeth, [1]).length).is<number>();
typeOf(cast<typeof Teeth>(Teeth, 1).teeth()).is<string>();
// @ts-expect-error It is on the prototype.
cast(Teeth, new Map()).size;
export const bite = <Value>(value: Value): string => cast(Teeth, value).teeth();
