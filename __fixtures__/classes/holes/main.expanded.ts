import fallback, { shout } from "./words.js";
import * as words from "./words.js";

let evaluated = 0;
const next = () => ++evaluated;
const makeBase = () => /*#__PURE__*/ (() => {
function Base$build(fields, tag) {
  const { base = true } = fields ?? {};
  return { __struct__: tag, base };
}
function Base$struct(fields) { return Base$build(fields, "Base"); }
const Base$class = {
  struct: Base$struct,
  new: Base$struct,
  is: (value) => classy$tagOf(value) in Base$class.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Base",
    parents: [],
    defaults: { base: true },
    build: Base$build,
    family: { __proto__: null, Base: () => Base$class },
  },
};
return Base$class;
})();

function Note$id$default() { return (next()); }
function Note$sum$default() { return (1 + 2) * 2; }
function Note$inner$default() { return (/*#__PURE__*/ (() => {
function Inner$build(fields, tag) {
  const { depth = 1 } = fields ?? {};
  return { __struct__: tag, depth };
}
function Inner$struct(fields) { return Inner$build(fields, "Inner"); }
const Inner$class = {
  struct: Inner$struct,
  new: Inner$struct,
  is: (value) => classy$tagOf(value) in Inner$class.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Inner",
    parents: [],
    defaults: { depth: 1 },
    build: Inner$build,
    family: { __proto__: null, Inner: () => Inner$class },
  },
};
return Inner$class;
})()).new(); }
function Note$say(self, text = fallback) {
  const loud = shout(text);
  (words.mark.length > 0 ? next : next)();
  return loud + words.mark;
}
const Note = classy$link({
  tag: "Note",
  parents: [["a parent", () => (makeBase())]],
  defaults: { id: Note$id$default, sum: Note$sum$default, inner: Note$inner$default },
  methods: { say: Note$say },
  extend: (build) => (fields, tag) => {
    const value = build(fields, tag);
    const { id = Note$id$default(), sum = Note$sum$default(), inner = Note$inner$default() } = fields ?? {};
    value.id = id;
    value.sum = sum;
    value.inner = inner;
    return value;
  },
  extras: { types: () => ({ inner: ["union", ["named", "Date", Date], "null"] }) },
});

console.log(evaluated, Note.new(), Note.new({ id: 0 }).id, evaluated);
console.log(Note.say(Note.new({ id: 0 })), evaluated);
