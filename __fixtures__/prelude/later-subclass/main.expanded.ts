import { Eq$byValue as Eq, Hash$byValue as Hash, Ord$byValue as Ord, Show$byValue as Show } from "classy.macro/prelude";
import { codec, Text } from "./message.js";
import { Poll } from "./poll.js";

const question = Text.new({ sent: new Date(0), body: "Lunch?" });
const poll = Poll.new({ sent: new Date(1), votes: new Map([["soup", 2n]]), quoted: [question] });
const answer = Text.new({ sent: new Date(2), replyTo: poll });

const text = JSON.stringify(codec.encode(answer));
const copy = codec.decode(JSON.parse(text));
console.log(text);
console.log(Show.show(copy));
console.log(Eq.equal(copy, answer), Hash.hash(copy) === Hash.hash(answer), Ord.compare(answer, poll));
console.log(Eq.equal(copy, { ...answer, replyTo: { ...poll, votes: new Map() } }));
