
const Label = /*#__PURE__*/ classy$namedTypeClass("fixtures/Label@1", /*#__PURE__*/ classy$withStatics(/*#__PURE__*/ classy$typeClass({
  name: "Label",
  methods: {
    label: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).label)(...args);
        return find(args[0]).label(...args);
      },
    },
  },
}), {
  framed(text, mark = "*") { return mark + text + mark; },
  all(items) { return items.map((item) => Label.framed(Label.label(item))).join(" "); },
  *marks() { yield "*"; },
}));
classy$instance(Label, classy$origin, {
  for: ["number"],
  methods: (self) => ({
    label(value) { return "no. " + value; },
  }),
});

const { all } = Label;
console.log(all([1, 2]), Label.marks().next().value, Object.keys((classy$summoned2.instance ?? classy$summon(classy$summoned2, Label))).join());

const Plain = /*#__PURE__*/ classy$withStatics(/*#__PURE__*/ classy$typeClass({
  name: "Plain",
  methods: {},
}), {
  framed(text) { return text; },
  width() { return 1; },
});
const Caption = /*#__PURE__*/ classy$typeClass({
  name: "Caption",
  extends: [Label, Plain],
  methods: {
    width: {
      picks: [0],
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).width)(...args);
        return find(args[0]).width(...args);
      },
    },
  },
  defaults: (self) => ({
    width(value) { return 2; },
  }),
  features: [classy$combination],
});
const Title = /*#__PURE__*/ classy$withStatics(/*#__PURE__*/ classy$typeClass({
  name: "Title",
  extends: [Caption],
  methods: {},
  features: [classy$combination],
}), {
  all() { return "none"; },
});
classy$instance(Plain, classy$origin, {
  for: ["number"],
});
console.log(Caption.all([3]), Title.framed("a"), Title.all(), Title.width(1));

const known = { Label };
try {
  console.log(/*#__PURE__*/ classy$withStatics(/*#__PURE__*/ classy$typeClass({
  name: "TypeClass",
  extends: [known.Label],
  methods: {},
  features: [classy$combination],
}), {
  label() {},
}));
} catch (error: any) {
  console.log(error.message);
}
