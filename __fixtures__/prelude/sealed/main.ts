import { defclass, definst, summon } from "classy.macro";
import { codec, Eq, Json, Show } from "classy.macro/prelude";

const Event = defclass.sealed`deriving Eq, Json, Show; abstract; id = 0;`;
const Click = defclass`extends Event; was "Tap"; @was("left") x = 0; static ORIGIN = Click.new();`;
const Key = defclass`extends Event; key: string; after?: Event;`;
definst(Show)`for Key; show({ key }) { return "key " + key }`;

const events = codec(summon(Json)`Event`, { tagKey: "type" });
const key = events.decode({ type: "Key", key: "a", after: { type: "Tap", left: 4 } });
console.log(events.encode(key), [key, key.after].map((event) => Show.show(event)));
console.log(Eq.equal(key.after, Click.new({ x: 4 })), Eq.equal(key, Click.ORIGIN));
console.log(events["~standard"].validate({ type: "Event" }).issues.length);
