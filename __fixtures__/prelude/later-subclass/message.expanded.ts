import { derives as classy$derives, missingField as classy$missingField, openClass as classy$openClass, openSubclass as classy$openSubclass } from "classy.macro/helpers/1";
import { Hash$mark as Hash, Json$byType as Json, Ord$mark as Ord, Show$byValue as Show } from "classy.macro/prelude";

export const Message = classy$derives(/*#__PURE__*/ classy$openClass(classy$origin, {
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

export const codec = Json.__classy__.summon(classy$summoned2, Message);
console.log(Show.show(codec.decode({ __struct__: "Text", sent: "2031-01-01" })));
