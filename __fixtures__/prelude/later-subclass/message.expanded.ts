import { derivingDescribed as classy$derivingDescribed, missingField as classy$missingField, openClass as classy$openClass, openSubclass as classy$openSubclass, summon as classy$summon } from "classy.macro/helpers/1";
import { Hash, Json, Ord, Show } from "classy.macro/prelude";

export const Message = classy$derivingDescribed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Message",
  build(fields, tag) {
    const { sent = classy$missingField(tag, "sent"), replyTo = null } = fields ?? {};
    return { __struct__: tag, sent, replyTo };
  },
  types: { sent: "Date", replyTo: () => ["union", ["named", "Message", Message], "null"] },
  defaults: { replyTo: null },
  abstract: [],
  descendants: { Text: () => Text },
}), Ord, Hash, Show, Json);
export const Text = /*#__PURE__*/ classy$openSubclass(classy$origin, [Message], {
  tag: "Text",
  build(fields, tag) {
    const { sent = classy$missingField(tag, "sent"), replyTo = null, body = "" } = fields ?? {};
    return { __struct__: tag, sent, replyTo, body };
  },
  defaults: { body: "" },
});

export const codec = (classy$summoned2.instance ?? classy$summon(classy$summoned2, Json, Message));
console.log(Show.show(codec.decode({ __struct__: "Text", sent: "2031-01-01" })));
