import fallback, { shout } from "./words.js";
import * as words from "./words.js";

let evaluated = 0;
const next = () => ++evaluated;
const makeBase = () => /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Base",
  build(fields, tag) {
    const { base = true } = fields ?? {};
    return { __struct__: tag, base };
  },
  defaults: { base: true },
  variant: (parents) => classy$variantOf(1, parents),
});

function Note$id$default() { return (next()); }
function Note$sum$default() { return (1 + 2) * 2; }
function Note$inner$default() { return (/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Inner",
  build(fields, tag) {
    const { depth = 1 } = fields ?? {};
    return { __struct__: tag, depth };
  },
  defaults: { depth: 1 },
  variant: (parents) => classy$variantOf(3, parents),
})).new(); }
const Note = classy$linkClass(classy$origin, {
  tag: "Note",
  parents: [["a parent", () => (makeBase())]],
  extend: (build) => (fields, tag) => {
    const value = build(fields, tag);
    ({ id: value.id = Note$id$default(), sum: value.sum = Note$sum$default(), inner: value.inner = Note$inner$default() } = fields ?? {});
    return value;
  },
  types: { inner: () => ["union", ["named", "Date", Date], "null"] },
  defaults: { id: Note$id$default, sum: Note$sum$default, inner: Note$inner$default },
  methods: {
    say(self, text = fallback) {
  const loud = shout(text);
  (words.mark.length > 0 ? next : next)();
  return loud + words.mark;
},
  },
});

console.log(evaluated, Note.new(), Note.new({ id: 0 }).id, evaluated);
console.log(Note.say(Note.new({ id: 0 })), evaluated);
