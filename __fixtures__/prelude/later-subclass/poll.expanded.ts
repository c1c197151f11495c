import { Message } from "./message.js";

function Poll$votes$default() { return new Map(); }
export const Poll = classy$linkClass(() => "classy.macro:poll.ts", {
  tag: "Poll",
  parents: [["Message from './message.js'", () => Message]],
  extend: (build) => (fields, tag) => {
    const value = build(fields, tag);
    ({ votes: value.votes = Poll$votes$default(), quoted: value.quoted = [] } = fields ?? {});
    return value;
  },
  types: { votes: ["Map", "string", "bigint"], quoted: () => ["Array", ["named", "Message", Message]] },
  defaults: { votes: Poll$votes$default, quoted: () => [] },
});
