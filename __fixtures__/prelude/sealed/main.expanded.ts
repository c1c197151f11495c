import { addConstants as classy$addConstants, aliasTags as classy$aliasTags, derives as classy$derives, earlierNames as classy$earlierNames, earlierTags as classy$earlierTags, missingField as classy$missingField, openClass as classy$openClass, openSubclass as classy$openSubclass, sealed as classy$sealed } from "classy.macro/helpers/1";
import { codec, Eq$byValue as Eq, Json$byType as Json, Show$withInstances as Show } from "classy.macro/prelude";

const Event = classy$derives(/*#__PURE__*/ classy$sealed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Event",
  build(fields, tag) {
    const { id = 0 } = fields ?? {};
    return { __struct__: tag, id };
  },
  defaults: { id: 0 },
  abstract: [],
  versions(made) {
    classy$aliasTags(made.__classy__, "Click", ["Tap"]);
  },
  descendants: { Click: () => Click, Key: () => Key },
})), Eq, Json, Show);
const Click = /*#__PURE__*/ classy$openSubclass(classy$origin, [Event], {
  tag: "Click",
  build(fields, tag) {
    const { id = 0, left: $1_0, x = $1_0 !== void 0 ? $1_0 : 0 } = fields ?? {};
    return { __struct__: tag, id, x };
  },
  defaults: { x: 0 },
  versions(made) {
    classy$addConstants(made, { ORIGIN: () => Click$ORIGIN });
    classy$earlierTags(made, ["Tap"]);
    classy$earlierNames(made, { x: ["left"] });
  },
});
const Click$ORIGIN = /*#__PURE__*/ (() => (Click.new()))();
const Key = /*#__PURE__*/ classy$openSubclass(classy$origin, [Event], {
  tag: "Key",
  build(fields, tag) {
    const { id = 0, key = classy$missingField(tag, "key"), after = null } = fields ?? {};
    return { __struct__: tag, id, key, after };
  },
  types: { key: "string", after: () => ["union", ["named", "Event", Event], "null"] },
  defaults: { after: null },
});
Show.__classy__.write(classy$origin, {
  for: [["named", "Key", Key]],
  methods: (self) => ({
    show({ key }) { return "key " + key; },
  }),
});

const events = codec(Json.__classy__.summon(classy$summoned2, Event), { tagKey: "type" });
const key = events.decode({ type: "Key", key: "a", after: { type: "Tap", left: 4 } });
console.log(events.encode(key), [key, key.after].map((event) => Show.show(event)));
console.log(Eq.equal(key.after, Click.new({ x: 4 })), Eq.equal(key, Click.ORIGIN));
console.log(events["~standard"].validate({ type: "Event" }).issues.length);
