import { Message } from "./message.js";

function Poll$votes$default() { return new Map(); }
export const Poll = classy$link({
  tag: "Poll",
  parents: [["Message from './message.js'", () => Message]],
  defaults: { votes: Poll$votes$default, quoted: () => [] },
  extend: (build) => (fields, tag) => {
    const value = build(fields, tag);
    const { votes = Poll$votes$default(), quoted = [] } = fields ?? {};
    value.votes = votes;
    value.quoted = quoted;
    return value;
  },
  extras: { types: () => ({ votes: ["Map", "string", "bigint"], quoted: ["Array", ["named", "Message", Message]] }) },
});
