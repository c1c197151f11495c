import { derived as classy$derived, derivedDescribed as classy$derivedDescribed, deriving as classy$deriving, derivingDescribed as classy$derivingDescribed, instance as classy$instance, matchArguments as classy$matchArguments, missingField as classy$missingField, narrowing as classy$narrowing, openClass as classy$openClass, openSubclass as classy$openSubclass, outrun as classy$outrun, summon as classy$summon, typeClass as classy$typeClass, where as classy$where } from "classy.macro/helpers/1";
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
  features: [classy$narrowing],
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
const Tree = classy$derivingDescribed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Tree",
  build(fields, tag) {
    const { label = classy$missingField(tag, "label"), children = [], note = null } = fields ?? {};
    return { __struct__: tag, label, children, note };
  },
  types: { label: "string", children: () => ["Array", ["named", "Tree", Tree]], note: () => ["union", ["named", "Note", Note], "null"] },
  defaults: { children: () => [], note: null },
  descendants: { Oak: () => Oak },
}), Print);
const Note = classy$derivingDescribed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Note",
  build(fields, tag) {
    const { text = classy$missingField(tag, "text"), stars = 5 } = fields ?? {};
    return { __struct__: tag, text, stars };
  },
  types: { text: "string" },
  defaults: { stars: 5 },
}), Blank);
const Shape = classy$derivingDescribed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Shape",
  build(fields, tag) {
    return { __struct__: tag };
  },
  abstract: [],
  descendants: { Circle: () => Circle, Square: () => Square },
}), Print);
const Circle = /*#__PURE__*/ classy$openSubclass(classy$origin, [Shape], {
  tag: "Circle",
  build(fields, tag) {
    const { radius = 1 } = fields ?? {};
    return { __struct__: tag, radius };
  },
  defaults: { radius: 1 },
});
const Box = classy$derivingDescribed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Box",
  build(fields, tag) {
    const { content = classy$missingField(tag, "content") } = fields ?? {};
    return { __struct__: tag, content };
  },
  parameters: ["T"],
  types: { content: "$T" },
}), Blank);
const Diary = classy$deriving(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Diary",
  build(fields, tag) {
    const { day = null, mood = true } = fields ?? {};
    return { __struct__: tag, day, mood };
  },
  types: { day: ["union", "Date", "null"] },
  defaults: { day: null, mood: true },
}), Print);
const Cat = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Cat",
  build(fields, tag) {
    const { lives = 9 } = fields ?? {};
    return { __struct__: tag, lives };
  },
  defaults: { lives: 9 },
});
const Fish = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Fish",
  build(fields, tag) {
    const { fins = 2 } = fields ?? {};
    return { __struct__: tag, fins };
  },
  defaults: { fins: 2 },
});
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
  outruns: classy$outrun,
  derive: classy$derivedDescribed,
});
classy$instance(Print, classy$origin, {
  for: [["named", "Speed", Speed]],
  outruns: classy$outrun,
  derive: classy$derivedDescribed,
});
classy$instance(Print, classy$origin, {
  for: [["union", ["named", "Cat", Cat], ["named", "Fish", Fish]]],
  derive: classy$derivedDescribed,
});

// Calls
const trees = (classy$summoned2.instance ?? classy$summon(classy$summoned2, Print, Tree));
const shapes = (classy$summoned3.instance ?? classy$summon(classy$summoned3, Print, Shape));
console.log(trees.print(Tree.new({ label: "a", children: [Tree.new({ label: "b", note: Note.new({ text: "n" }) })] })));
console.log(Print.print(Circle.new()), shapes.print(Circle.new()));
const Square = /*#__PURE__*/ classy$openSubclass(classy$origin, [Shape], {
  tag: "Square",
  build(fields, tag) {
    const { side = 2 } = fields ?? {};
    return { __struct__: tag, side };
  },
  defaults: { side: 2 },
});
function Oak$acorns$default() { return [3]; }
const Oak = /*#__PURE__*/ classy$openSubclass(classy$origin, [Tree], {
  tag: "Oak",
  build(fields, tag) {
    const { label = classy$missingField(tag, "label"), children = [], note = null, acorns = Oak$acorns$default() } = fields ?? {};
    return { __struct__: tag, label, children, note, acorns };
  },
  types: { acorns: ["Array", "number"] },
  defaults: { acorns: Oak$acorns$default },
});
console.log(shapes.print(Square.new()), trees.print(Tree.new({ label: "a", children: [Oak.new({ label: "b" })] })));
const { sample } = (classy$summoned4.instance ?? classy$summon(classy$summoned4, Blank, Note));
console.log(sample(), (classy$summoned5.instance ?? classy$summon(classy$summoned5, Blank, Box, Box)).sample(), Print.print(Box.new({ content: 1 })));
console.log(Print.print("red"), Print.print("blue"), (classy$summoned6.instance ?? classy$summon(classy$summoned6, Print)).print("green"));
console.log(Print.print(Size.Small), Print.print(11), classy$summon(classy$summoned7, Print, Size).print(11), classy$summon(classy$summoned8, Print, Speed).print(11));
console.log(Print.print(Fish.new()), Array.from(instances(Print).keys()).slice(-3));
attempt(() => Print.print(Diary.new({ day: new Date(0) })));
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
