import { defclass as define } from "classy.macro";
import fallback, { shout } from "./words.js";
import * as words from "./words.js";

let evaluated = 0;
const next = () => ++evaluated;
const makeBase = () => define("Base")`base = true;`;

const Note = define`
  extends ${makeBase()};
  id = ${next()};
  sum = ${1 + 2} * 2;
  inner: ${Date} | null = ${define("Inner")`depth = 1;`}.new();
  say(this, text = fallback) {
    const loud = shout(text)
    ${words.mark.length > 0 ? next : next}()
    return loud + words.mark
  }
`;

console.log(evaluated, Note.new(), Note.new({ id: 0 }).id, evaluated);
console.log(Note.say(Note.new({ id: 0 })), evaluated);
