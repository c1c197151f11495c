import { defclass, definst, deftypeclass, infix, summon } from "classy.macro";
import { Eq, Equiv, FromString, Hash, Iso, IsTypeclassInstance, Json, KnownType } from "classy.macro/prelude";
import {
  Monoid,
  NotSame,
  Nullable,
  Ord,
  SameTypeConstructor,
  Show,
  Subtype,
  sum,
} from "classy.macro/prelude";
import { cast, has, lookup } from "classy.macro/reflect";
import { checkLaws } from "classy.macro/testing";
import { typeOf } from "./expect.js";

const Event = defclass`
  deriving ${Ord}, ${Json}, Hash, Show;
  at: Date;
  tags: Set<string> = new Set();
  cause: Event | null = null;
`;
const Crash = defclass`extends Event; code = 1;`;
const Log = defclass`deriving ${Monoid} via string; text = "";`;
const event = Event.new({ at: new Date(5), cause: Crash.new({ at: new Date(1) }) });

typeOf(Eq.equal(event, structuredClone(event))).is<boolean>();
typeOf(Ord.compare([event], [event])).is<-1 | 0 | 1>();
typeOf(Ord.max(1, 2)).is<number>();
typeOf(infix(Eq)`${event} == ${event}`).is<boolean>();
typeOf(Show.show(new Map([["a", { list: [1n, null], when: new Date() }]]))).is<string>();
typeOf(summon(Json)`Event`.decode({})).is<Event>();
typeOf(summon(Json)`[string, Map<number, Event | null>]`.decode({})).is<
  [string, Map<number, Event | null>]
>();
typeOf(summon(Monoid)`Log`.concatAll([Log.new()]).text).is<string>();
typeOf(summon(FromString)`number[]`.fromString("1-3")).is<number[]>();
typeOf(sum.concatAll([1, 2])).is<number>();

definst(Show)`orphan; for "red" | "green"; derived`;
definst(Iso)`for Log, string; to(log) { return log.text } from(text) { return Log.new({ text }) }`;
const Since = deftypeclass`lawless; abstract since(a: T): number;`;
definst(Since)`for T; where T: Subtype<Event>; since(a) { return a.at.getTime() }`;
Since.since(Crash.new({ at: new Date() }));

summon(Subtype)`Crash, Event`;
summon(NotSame)`Crash, Event`;
summon(Equiv)`boolean, true | false`;
summon(Nullable)`Event | null`;
summon(SameTypeConstructor)`number[], Array<string>`;
summon(IsTypeclassInstance)`Crash[], Eq`;
typeOf(summon(KnownType)`Event[]`.typeName()).is<string>();
typeOf(summon(Iso)`string, Log`.to("a")).is<Log>();

typeOf(cast(Show, 3).show()).is<string>();
typeOf(lookup(Show, "number")?.show(1)).is<string | undefined>();
typeOf(has(Show, 3)).is<boolean>();
await checkLaws(Monoid);

declare function structuredClone<T>(value: T): T;
