import { defclass, definst, deftypeclass, infix } from "classy.macro";
import { typeOf } from "./expect.js";
import { Show } from "./show.js";
import { product } from "./type-classes.js";

declare function assertEqual<T>(actual: unknown, expected: T): asserts actual is T;

// To narrow a later name the compiler goes back over this call, which asks about every instance, the later ones too.
const Early = defclass`deriving Show; a = 1;`;
assertEqual(Show.show(Early.new()), "1");

const Late = defclass`extends Early; b = 2;`;
const Latest = defclass`extends Late; deriving Show; c = 3;`;
const Merge = deftypeclass`extends Show; lawless; abstract merge(a: T, b: T): T;`;
assertEqual(Merge.merge(Late.new(), Late.new()).b, 2);
definst(Merge)`for Late; merge(a, b) { return { ...a, b: b.b } }`;
definst(Show)`for Late; show(late) { return String(late.b) }`;
typeOf(Latest.new().a).is<number>();

typeOf(infix(product)`2 <> 3`).is<number>();
