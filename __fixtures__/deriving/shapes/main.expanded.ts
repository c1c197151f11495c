import { derived as classy$derived, deriving as classy$deriving, instance as classy$instance, matchArguments as classy$matchArguments, missingField as classy$missingField, summon as classy$summon, tagOf as classy$tagOf, typeClass as classy$typeClass, where as classy$where } from "classy.macro/helpers/1";
import { instances } from "classy.macro/reflect";

// Type classes
const Print = /*#__PURE__*/ classy$typeClass({
  name: "Print",
  methods: {
    print: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).print)(...args);
        return find(args[0]).print(...args);
      },
    },
  },
  derive: (self) => ({
    product({ name, fields }) {
  return { print: (value) => name + "(" + fields.map((field) => field.instance.print(value[field.name])) + ")" };
},
    sum(shape) {
  const names = () => shape.cases.map(({ name }) => name).join("|");
  return { print: (value) => names() + ": " + shape.caseOf(value).instance.print(value) };
},
    enumeration({ name, entries }) {
  return { print: (value) => name + " " + entries.find((entry) => entry.value === value).name };
},
  }),
});
const Blank = /*#__PURE__*/ classy$typeClass({
  name: "Blank",
  extends: [Print],
  methods: {
    blank: { abstract: true, takes: [], gives: "$T" },
    sample: { abstract: true, takes: [], gives: "?" },
  },
  derive: (self) => ({
    product({ struct, fields }) {
  return {
    blank: () => struct(Object.fromEntries(fields.map((field) => [field.name, field.instance.blank()]))),
    sample() { return this.print(this.blank()); },
  };
},
  }),
});

// Types
function Tree$build(fields, tag) {
  const { label = classy$missingField(tag, "label"), children = [], note = null } = fields ?? {};
  return { __struct__: tag, label, children, note };
}
function Tree$struct(fields) { return Tree$build(fields, "Tree"); }
const Tree = classy$deriving({
  struct: Tree$struct,
  new: Tree$struct,
  is: (value) => classy$tagOf(value) in Tree.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Tree",
    parents: [],
    defaults: { label: void 0, children: () => [], note: null },
    build: Tree$build,
    family: { __proto__: null, Tree: () => Tree, Oak: () => Oak },
    types: () => ({ label: "string", children: ["Array", ["named", "Tree", Tree]], note: ["union", ["named", "Note", Note], "null"] }),
  },
}, classy$origin, [Print, classy$derived]);
function Note$build(fields, tag) {
  const { text = classy$missingField(tag, "text"), stars = 5 } = fields ?? {};
  return { __struct__: tag, text, stars };
}
function Note$struct(fields) { return Note$build(fields, "Note"); }
const Note = classy$deriving({
  struct: Note$struct,
  new: Note$struct,
  is: (value) => classy$tagOf(value) in Note.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Note",
    parents: [],
    defaults: { text: void 0, stars: 5 },
    build: Note$build,
    family: { __proto__: null, Note: () => Note },
    types: () => ({ text: "string" }),
  },
}, classy$origin, [Blank, classy$derived]);
function Shape$build(fields, tag) {
  return { __struct__: tag };
}
function Shape$struct(fields) { return Shape$build(fields, "Shape"); }
const Shape = classy$deriving({
  struct: Shape$struct,
  new: Shape$struct,
  is: (value) => classy$tagOf(value) in Shape.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Shape",
    parents: [],
    defaults: {},
    build: Shape$build,
    family: { __proto__: null, Shape: () => Shape, Circle: () => Circle, Square: () => Square },
    abstract: {},
  },
}, classy$origin, [Print, classy$derived]);
function Circle$build(fields, tag) {
  const { radius = 1 } = fields ?? {};
  return { __struct__: tag, radius };
}
function Circle$struct(fields) { return Circle$build(fields, "Circle"); }
const Circle = {
  struct: Circle$struct,
  new: Circle$struct,
  is: (value) => classy$tagOf(value) in Circle.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Circle",
    parents: [Shape],
    defaults: { radius: 1 },
    build: Circle$build,
    family: { __proto__: null, Circle: () => Circle },
  },
};
function Box$build(fields, tag) {
  const { content = classy$missingField(tag, "content") } = fields ?? {};
  return { __struct__: tag, content };
}
function Box$struct(fields) { return Box$build(fields, "Box"); }
const Box = classy$deriving({
  struct: Box$struct,
  new: Box$struct,
  is: (value) => classy$tagOf(value) in Box.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Box",
    parents: [],
    defaults: { content: void 0 },
    build: Box$build,
    family: { __proto__: null, Box: () => Box },
    parameters: ["T"],
    types: () => ({ content: "$T" }),
  },
}, classy$origin, [Blank, classy$derived]);
function Diary$build(fields, tag) {
  const { day = null, mood = true } = fields ?? {};
  return { __struct__: tag, day, mood };
}
function Diary$struct(fields) { return Diary$build(fields, "Diary"); }
const Diary = classy$deriving({
  struct: Diary$struct,
  new: Diary$struct,
  is: (value) => classy$tagOf(value) in Diary.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Diary",
    parents: [],
    defaults: { day: null, mood: true },
    build: Diary$build,
    family: { __proto__: null, Diary: () => Diary },
    types: () => ({ day: ["union", "Date", "null"] }),
  },
}, classy$origin, [Print, classy$derived]);
function Cat$build(fields, tag) {
  const { lives = 9 } = fields ?? {};
  return { __struct__: tag, lives };
}
function Cat$struct(fields) { return Cat$build(fields, "Cat"); }
const Cat = {
  struct: Cat$struct,
  new: Cat$struct,
  is: (value) => classy$tagOf(value) in Cat.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Cat",
    parents: [],
    defaults: { lives: 9 },
    build: Cat$build,
    family: { __proto__: null, Cat: () => Cat },
  },
};
function Fish$build(fields, tag) {
  const { fins = 2 } = fields ?? {};
  return { __struct__: tag, fins };
}
function Fish$struct(fields) { return Fish$build(fields, "Fish"); }
const Fish = {
  struct: Fish$struct,
  new: Fish$struct,
  is: (value) => classy$tagOf(value) in Fish.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Fish",
    parents: [],
    defaults: { fins: 2 },
    build: Fish$build,
    family: { __proto__: null, Fish: () => Fish },
  },
};
enum Size { Small = 10, Large }
enum Speed { Slow = 11, Fast }

// Instances
classy$instance(Print, classy$origin, {
  for: [["union", "number", "string", "null"]],
  methods: (self) => ({
    print(value) { return String(value); },
  }),
});
classy$instance(Print, classy$origin, {
  for: [["Array", "$T"]],
  arguments: classy$matchArguments,
  where: classy$where(["T"], [Print, "$T"]),
  methods: (self, T) => ({
    print(items) { return "[" + items.map(T.print) + "]"; },
  }),
});
classy$instance(Blank, classy$origin, {
  for: ["number"],
  methods: (self) => ({
    blank() { return 0; },
    sample() { return ""; },
  }),
});
classy$instance(Blank, classy$origin, {
  for: ["string"],
  methods: (self) => ({
    blank() { return "-"; },
    sample() { return ""; },
  }),
});
classy$instance(Print, classy$origin, {
  for: [["union", ["literal", "red"], ["literal", "green"]]],
  derive: classy$derived,
});
classy$instance(Print, classy$origin, {
  for: [["named", "Size", Size]],
  derive: classy$derived,
});
classy$instance(Print, classy$origin, {
  for: [["named", "Speed", Speed]],
  derive: classy$derived,
});
classy$instance(Print, classy$origin, {
  for: [["union", ["named", "Cat", Cat], ["named", "Fish", Fish]]],
  derive: classy$derived,
});

// Calls
const trees = (classy$summoned2.instance ?? classy$summon(classy$summoned2, Print, Tree));
const shapes = (classy$summoned3.instance ?? classy$summon(classy$summoned3, Print, Shape));
console.log(trees.print(Tree.new({ label: "a", children: [Tree.new({ label: "b", note: Note.new({ text: "n" }) })] })));
console.log(Print.print(Circle.new()), shapes.print(Circle.new()));
function Square$build(fields, tag) {
  const { side = 2 } = fields ?? {};
  return { __struct__: tag, side };
}
function Square$struct(fields) { return Square$build(fields, "Square"); }
const Square = {
  struct: Square$struct,
  new: Square$struct,
  is: (value) => classy$tagOf(value) in Square.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Square",
    parents: [Shape],
    defaults: { side: 2 },
    build: Square$build,
    family: { __proto__: null, Square: () => Square },
  },
};
function Oak$acorns$default() { return [3]; }
function Oak$build(fields, tag) {
  const { label = classy$missingField(tag, "label"), children = [], note = null, acorns = Oak$acorns$default() } = fields ?? {};
  return { __struct__: tag, label, children, note, acorns };
}
function Oak$struct(fields) { return Oak$build(fields, "Oak"); }
const Oak = {
  struct: Oak$struct,
  new: Oak$struct,
  is: (value) => classy$tagOf(value) in Oak.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Oak",
    parents: [Tree],
    defaults: { label: void 0, children: () => [], note: null, acorns: Oak$acorns$default },
    build: Oak$build,
    family: { __proto__: null, Oak: () => Oak },
    types: () => ({ acorns: ["Array", "number"] }),
  },
};
console.log(shapes.print(Square.new()), trees.print(Tree.new({ label: "a", children: [Oak.new({ label: "b" })] })));
const { sample } = (classy$summoned4.instance ?? classy$summon(classy$summoned4, Blank, Note));
console.log(sample(), (classy$summoned5.instance ?? classy$summon(classy$summoned5, Blank, Box, Box)).sample(), Print.print(Box.new({ content: 1 })));
console.log(Print.print("red"), Print.print("blue"), (classy$summoned6.instance ?? classy$summon(classy$summoned6, Print)).print("green"));
console.log(Print.print(Size.Small), Print.print(11), classy$summon(classy$summoned7, Print, Size).print(11), classy$summon(classy$summoned8, Print, Speed).print(11));
console.log(Print.print(Fish.new()), [...instances(Print).keys()].slice(-3));
attempt(() => Print.print(Diary.new()));
attempt(() => shapes.print({ __struct__: "Hexagon" }));
classy$instance(Print, classy$origin, {
  for: ["Date"],
  methods: (self) => ({
    print() { return "a date"; },
  }),
});
attempt(() => Print.print(Diary.new()));
classy$instance(Print, classy$origin, {
  for: [["named", "Circle", Circle]],
  methods: (self) => ({
    print() { return "round"; },
  }),
});
console.log((classy$summoned9.instance ?? classy$summon(classy$summoned9, Print, Shape)).print(Circle.new()));

function attempt(action: () => unknown) {
  try {
    console.log("no error:", action());
  } catch (error) {
    console.log(String(error));
  }
}
