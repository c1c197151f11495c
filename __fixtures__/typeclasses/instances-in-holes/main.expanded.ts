
const Name = /*#__PURE__*/ classy$typeClass({
  name: "Name",
  methods: {
    name: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).name)(...args);
        return find(args[0]).name(...args);
      },
    },
  },
});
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
    product(shape) {
  return { print: (value) => shape.name + shape.fields.map((field) => "(" + field.instance.print(value[field.name]) + ")") };
},
  }),
});
const Loud = /*#__PURE__*/ classy$typeClass({
  name: "Loud",
  extends: [Print],
  methods: {
    volume: { abstract: true, takes: [], gives: "?" },
  },
});
const Table = /*#__PURE__*/ classy$typeClass({
  name: "Table",
  methods: {
    row: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).row)(...args);
        return find(args[0]).row(...args);
      },
    },
  },
});
classy$instance(Name, classy$origin, {
  for: ["number"],
  methods: (self) => ({
    name() { return "number"; },
  }),
});
classy$instance(Name, classy$origin, {
  for: [["Array", "number"]],
  arguments: classy$matchArguments,
  methods: (self) => ({
    name() { return "numbers"; },
  }),
});
classy$instance(Name, classy$origin, {
  for: [["Array", "$T"]],
  arguments: classy$matchArguments,
  methods: (self) => ({
    name() { return "list"; },
  }),
});
classy$instance(Print, classy$origin, {
  for: [["union", "number", "null"]],
  methods: (self) => ({
    print(value) { return "" + value; },
  }),
});
classy$instance(Print, classy$origin, {
  for: [["Array", "number"]],
  arguments: classy$matchArguments,
  methods: (self) => ({
    print() { return "specific"; },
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
classy$instance(Table, classy$origin, {
  for: ["$T"],
  takesUnion: classy$takesUnion,
  where: classy$where(["T"], [Print, "$T"], [Name, "$T"]),
  methods: (self, T) => ({
    row(value) { return T.name(value) + " " + T.print(value); },
  }),
});
const Box = classy$derivingDescribed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Box",
  build(fields, tag) {
    const { item = classy$missingField(tag, "item") } = fields ?? {};
    return { __struct__: tag, item };
  },
  parameters: ["T"],
  types: { item: "$T" },
}), Print);

const marked = (mark: string) => /*#__PURE__*/ classy$listLocal(/*#__PURE__*/ classy$localInstance(Loud, classy$origin, {
  for: ["number"],
  methods: (self) => ({
    print(value) { return mark + value; },
    volume() { return 1; },
  }),
}), classy$origin, "");
const [hash, star] = [marked("#"), marked("*")];

// One site, and another instance each time. The instance for number[] would leave it out.
const listOf = (item) => classy$summon(classy$summoned2, classy$withForms(Print, classy$summoned2), item);
console.log([hash, star, hash, Number, { ...star }, listOf(hash)].map((item, at) => listOf(item).print(at < 5 ? [1] : [[1]])));
console.log(listOf(hash) === listOf(hash), classy$summon(classy$summoned3, classy$withForms(Print, classy$summoned3), hash) === hash);
console.log(classy$summon(classy$summoned4, classy$withForms(Print, classy$summoned4), star).print([1, null]));

// What is derived for it is kept apart from what is derived for its type.
const box = Box.new({ item: 1 });
console.log(classy$summon(classy$summoned5, classy$withForms(Print, classy$summoned5), Box, hash).print(box), (classy$summoned6.instance ?? classy$summon(classy$summoned6, Print, Box)).print(box), classy$summon(classy$summoned7, classy$withForms(Print, classy$summoned7), Box, star).print(box));
console.log(Array.from({ length: 450 }, () => classy$summon(classy$summoned8, classy$withForms(Print, classy$summoned8), Box, (marked(""))).print(box)).every((text) => text === "Box(1)"));

// To another type class it is just its type.
console.log(classy$summon(classy$summoned9, classy$withForms(Name, classy$summoned9), hash).name([]), classy$summon(classy$summoned10, classy$withForms(Table, classy$summoned10), hash).row(1));
try {
  classy$summon(classy$summoned11, classy$withForms(Name, classy$summoned11), (/*#__PURE__*/ classy$listLocal(/*#__PURE__*/ classy$localInstance(Print, classy$origin, {
  for: ["Date"],
  methods: (self) => ({
    print() { return ""; },
  }),
}), classy$origin, "")));
} catch (error) {
  console.log(String(error));
}

// A later instance is seen.
const setOf = (item) => classy$summon(classy$summoned12, classy$withForms(Print, classy$summoned12), item).print(new Set([1]));
classy$instance(Print, classy$origin, {
  for: ["Object"],
  methods: (self) => ({
    print() { return "object"; },
  }),
});
console.log(setOf(hash));
classy$instance(Print, classy$origin, {
  for: [["Set", "$T"]],
  arguments: classy$matchArguments,
  where: classy$where(["T"], [Print, "$T"]),
  methods: (self, T) => ({
    print(items) { return "{" + Array.from(items, T.print) + "}"; },
  }),
});
console.log(setOf(hash));
