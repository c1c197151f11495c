
// Type classes
const Join = /*#__PURE__*/ classy$typeClass({
  name: "Join",
  methods: {
    join: {
      abstract: true,
      picks: [0],
      takes: ["$T", "$T"],
      gives: "$T",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).join)(...args);
        return find(args[0]).join(...args);
      },
    },
  },
});
const Gather = /*#__PURE__*/ classy$typeClass({
  name: "Gather",
  extends: [Join],
  methods: {
    none: { abstract: true, takes: [], gives: "$T" },
    gather: { takes: [["Array", "$T"]], gives: "$T" },
    first: { takes: [["Array", "$T"]], gives: ["union", "$T", "null"] },
    apply: { takes: [["Function", "$T", "$T"]], gives: "$T" },
  },
  defaults: (self) => ({
    gather(items) { return items.reduce(self.join, self.none()); },
    first(items) { return items[0] ?? null; },
    apply(change) { return change(self.none()); },
  }),
});
const Iso = /*#__PURE__*/ classy$typeClass({
  name: "Iso",
  parameters: ["A", "B"],
  methods: {
    to: { abstract: true, takes: ["$A"], gives: "$B" },
    from: { abstract: true, takes: ["$B"], gives: "$A" },
  },
});
const Untyped = /*#__PURE__*/ classy$typeClass({
  name: "Untyped",
  methods: {
    twice: {
      abstract: true,
      picks: [0],
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).twice)(...args);
        return find(args[0]).twice(...args);
      },
    },
  },
});
classy$instance(Join, classy$origin, {
  for: ["string"],
  methods: (self) => ({
    join(a, b) { return a + b; },
  }),
});
classy$instance(Gather, classy$origin, {
  for: ["string"],
  methods: (self) => ({
    none() { return ""; },
  }),
});
classy$instance(Untyped, classy$origin, {
  for: ["string"],
  methods: (self) => ({
    twice(a) { return a + a; },
  }),
});
const highest = /*#__PURE__*/ classy$listLocal(/*#__PURE__*/ classy$localInstance(Gather, classy$origin, {
  for: ["number"],
  methods: (self) => ({
    join(a, b) { return Math.max(a, b); },
    none() { return 0; },
  }),
}), classy$origin, "highest");

// Types
const Text = classy$derivingDescribed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Text",
  build(fields, tag) {
    const { text = "" } = fields ?? {};
    return { __struct__: tag, text };
  },
  defaults: { text: "" },
}), [Gather, classy$via(() => "string")], [Untyped, classy$via(() => "string")]);
const Score = classy$derivingDescribed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Score",
  build(fields, tag) {
    const { points = 0 } = fields ?? {};
    return { __struct__: tag, points };
  },
  defaults: { points: 0 },
}), Join, [Gather, classy$via(() => ["named", "highest", highest])]);
const Path = classy$derivingDescribed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Path",
  build(fields, tag) {
    const { folder = "", file = "" } = fields ?? {};
    return { __struct__: tag, folder, file };
  },
  defaults: { folder: "", file: "" },
}), [Gather, classy$via(() => ["named", "asText", asText])]);
const asText = /*#__PURE__*/ classy$listLocal(/*#__PURE__*/ classy$localInstance(Iso, classy$origin, {
  for: [["named", "Path", Path], "string"],
  methods: (self) => ({
    to(path) { return path.folder + path.file; },
    from(text) { return Path.new({ folder: text.slice(0, -1), file: text.slice(-1) }); },
  }),
}), classy$origin, "asText");
const Word = classy$derivingDescribed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Word",
  build(fields, tag) {
    const { letters = [] } = fields ?? {};
    return { __struct__: tag, letters };
  },
  defaults: { letters: () => [] },
}), [Gather, classy$via(() => ["named", "{ to: (word) => word.letters.join(\"\"), from: (text) => Word.new({ letters: Array.from(text) }) }", ({ to: (word) => word.letters.join(""), from: (text) => Word.new({ letters: Array.from(text) }) })])]);
const Count = classy$deriving(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Count",
  build(fields, tag) {
    const { count = 0 } = fields ?? {};
    return { __struct__: tag, count };
  },
  defaults: { count: 0 },
}), [Join, classy$via(() => "number")]);

// Calls
const texts = (classy$summoned2.instance ?? classy$summon(classy$summoned2, Gather, Text));
const [a, b] = [Text.new({ text: "a" }), Text.new({ text: "b" })];
console.log(texts.gather([a, b]), Join.join(b, a), texts.first([a]), texts.first([]), texts.apply((text) => text));
console.log((classy$summoned3.instance ?? classy$summon(classy$summoned3, Gather, Score)).gather([3, 8, 5].map((points) => Score.new({ points }))), Join.join(Score.new(), Score.new()));
console.log(Gather.join(Path.new({ folder: "a", file: "b" }), Path.new({ file: "c" })), (classy$summoned4.instance ?? classy$summon(classy$summoned4, Gather, Path)).none());
console.log((classy$summoned5.instance ?? classy$summon(classy$summoned5, Gather, Word)).gather([Word.new({ letters: ["a"] }), Word.new({ letters: ["b"] })]));
attempt(() => Join.join(Count.new(), Count.new()));
attempt(() => Untyped.twice(a));

function attempt(action: () => unknown) {
  try {
    console.log("no error:", action());
  } catch (error) {
    console.log(String(error));
  }
}
