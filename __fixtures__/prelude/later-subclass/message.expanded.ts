import { derived as classy$derived, deriving as classy$deriving, missingField as classy$missingField, summon as classy$summon, tagOf as classy$tagOf } from "classy.macro/helpers/1";
import { Hash, Json, Ord, Show } from "classy.macro/prelude";

function Message$build(fields, tag) {
  const { sent = classy$missingField(tag, "sent"), replyTo = null } = fields ?? {};
  return { __struct__: tag, sent, replyTo };
}
function Message$struct(fields) { return Message$build(fields, "Message"); }
export const Message = classy$deriving({
  struct: Message$struct,
  new: Message$struct,
  is: (value) => classy$tagOf(value) in Message.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Message",
    parents: [],
    defaults: { sent: void 0, replyTo: null },
    build: Message$build,
    family: { __proto__: null, Message: () => Message, Text: () => Text },
    abstract: {},
    types: () => ({ sent: "Date", replyTo: ["union", ["named", "Message", Message], "null"] }),
  },
}, classy$origin, [Ord, classy$derived], [Hash, classy$derived], [Show, classy$derived], [Json, classy$derived]);
function Text$build(fields, tag) {
  const { sent = classy$missingField(tag, "sent"), replyTo = null, body = "" } = fields ?? {};
  return { __struct__: tag, sent, replyTo, body };
}
function Text$struct(fields) { return Text$build(fields, "Text"); }
export const Text = {
  struct: Text$struct,
  new: Text$struct,
  is: (value) => classy$tagOf(value) in Text.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Text",
    parents: [Message],
    defaults: { sent: void 0, replyTo: null, body: "" },
    build: Text$build,
    family: { __proto__: null, Text: () => Text },
  },
};

export const codec = (classy$summoned2.instance ?? classy$summon(classy$summoned2, Json, Message));
console.log(Show.show(codec.decode({ __struct__: "Text", sent: "2031-01-01" })));
