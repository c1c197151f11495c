
// Type classes
const Join = /*#__PURE__*/ classy$typeClass({
  name: "Join",
  methods: {
    join: { abstract: true, picks: [0], gathers: /*#__PURE__*/ classy$severalArguments(0, 1), takes: ["$T", "$T"], gives: "$T" },
  },
  features: [classy$narrowing],
});
const Gather = /*#__PURE__*/ classy$typeClass({
  name: "Gather",
  extends: [Join],
  methods: {
    none: { abstract: true, takes: [], gives: "$T" },
    gather: { gathers: /*#__PURE__*/ classy$gatheredArguments([[0, "items"]]), takes: [["Array", "$T"]], gives: "$T" },
    first: { gathers: /*#__PURE__*/ classy$gatheredArguments([[0, "items"]]), takes: [["Array", "$T"]], gives: ["union", "$T", "null"] },
    apply: { takes: [["Function", "$T", "$T"]], gives: "$T" },
  },
  defaults: (self) => ({
    gather(items) { return items.reduce(self.join, self.none()); },
    first(items) { return items[0] ?? null; },
    apply(change) { return change(self.none()); },
  }),
  features: [classy$narrowing],
});
const Iso = /*#__PURE__*/ classy$typeClass({
  name: "Iso",
  parameters: ["A", "B"],
  methods: {
    to: { abstract: true, takes: ["$A"], gives: "$B" },
    from: { abstract: true, takes: ["$B"], gives: "$A" },
  },
  features: [classy$narrowing],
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

// A derived Iso
interface Tree { label?: string; children: Tree[] }
type Branches = { children: Branches[]; label?: string };

const Row = /*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Row",
  build(fields, tag) {
    const { key: $0_0, id = $0_0 !== void 0 ? $0_0 : classy$missingField(tag, "id"), tree = classy$missingField(tag, "tree"), on = true, owner = null } = fields ?? {};
    return { __struct__: tag, id, tree, on, owner };
  },
  types: { id: "number", on: ["union", ["literal", true], ["literal", false]], owner: () => ["union", ["named", "Owner", Owner], "null"] },
  defaults: { tree: void 0, on: true, owner: null },
  versions(made) {
    classy$earlierTags(made, ["OldRow"]);
    classy$earlierNames(made, { id: ["key"] });
  },
}), () => ({ fields: { tree: ["alias", 0] }, aliases: [["Tree", ["object", ["label", "string", "optional"], ["children", ["Array", ["alias", 0]]]]]] }));
const User = /*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "User",
  build(fields, tag) {
    const { owner = null, on = false, tree = classy$missingField(tag, "tree"), id = 0 } = fields ?? {};
    return { __struct__: tag, owner, on, tree, id };
  },
  types: { owner: () => ["union", ["named", "Owner", Owner], "null"] },
  defaults: { owner: null, on: false, tree: void 0, id: 0 },
  descendants: { Admin: () => Admin },
}), () => ({ fields: { tree: ["alias", 0] }, aliases: [["Branches", ["object", ["children", ["Array", ["alias", 0]]], ["label", "string", "optional"]]]] }));
classy$instance(Iso, classy$origin, {
  for: [["named", "Row", Row], ["named", "User", User]],
  derive: classy$derivedIso,
});
const Owner = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Owner",
  build(fields, tag) {
    const { name = "" } = fields ?? {};
    return { __struct__: tag, name };
  },
  defaults: { name: "" },
});
const Admin = /*#__PURE__*/ classy$openSubclass(classy$origin, [User], {
  tag: "Admin",
  build(fields, tag) {
    const { owner = null, on = false, tree = classy$missingField(tag, "tree"), id = 0, level = 1 } = fields ?? {};
    return { __struct__: tag, owner, on, tree, id, level };
  },
  defaults: { level: 1 },
});

const { to, from } = (classy$summoned6.instance ?? classy$summon(classy$summoned6, Iso, Row, User));
const tree = { children: [] };
console.log(to(Row.new({ id: 7, tree })), from(User.new({ tree })), to({ __struct__: "OldRow", key: 3, tree }).id);
attempt(() => from(Admin.new({ tree })));

const Box = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Box",
  build(fields, tag) {
    const { item = classy$missingField(tag, "item") } = fields ?? {};
    return { __struct__: tag, item };
  },
  parameters: ["T"],
  types: { item: "$T" },
});
const Crate = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Crate",
  build(fields, tag) {
    const { item = classy$missingField(tag, "item") } = fields ?? {};
    return { __struct__: tag, item };
  },
  parameters: ["T"],
  types: { item: "$T" },
});
console.log(/*#__PURE__*/ classy$listLocal(/*#__PURE__*/ classy$localInstance(Iso, classy$origin, {
  for: [["named", "Box", Box], ["named", "Crate", Crate]],
  derive: classy$derivedIso,
}), classy$origin, "").to(Box.new({ item: 1 })));

// What only the running program shows
const derive = (A, B) => attempt(() => /*#__PURE__*/ classy$listLocal(/*#__PURE__*/ classy$localInstance(Iso, classy$origin, {
  for: [["named", "A", A], ["named", "B", B]],
  derive: classy$derivedIso,
}), classy$origin, ""));
derive(User, Admin);
derive(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "A",
  build(fields, tag) {
    const { at = classy$missingField(tag, "at") } = fields ?? {};
    return { __struct__: tag, at };
  },
  types: { at: ["Array", "Date"] },
  variant: (parents) => classy$variantOf(29, parents),
}), /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "B",
  build(fields, tag) {
    const { at = classy$missingField(tag, "at") } = fields ?? {};
    return { __struct__: tag, at };
  },
  types: { at: ["Array", "string"] },
  variant: (parents) => classy$variantOf(30, parents),
}));
derive(/*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "A",
  build(fields, tag) {
    const { at = classy$missingField(tag, "at") } = fields ?? {};
    return { __struct__: tag, at };
  },
  defaults: { at: void 0 },
  variant: (parents) => classy$variantOf(31, parents),
}), () => ({ fields: { at: ["object", ["x", "number"]] } })), /*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "B",
  build(fields, tag) {
    const { at = classy$missingField(tag, "at") } = fields ?? {};
    return { __struct__: tag, at };
  },
  defaults: { at: void 0 },
  variant: (parents) => classy$variantOf(32, parents),
}), () => ({ fields: { at: ["object", ["x", "number", "optional"]] } })));
derive(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "A",
  build(fields, tag) {
    const { size = 1 } = fields ?? {};
    return { __struct__: tag, size };
  },
  defaults: { size: 1 },
  variant: (parents) => classy$variantOf(33, parents),
}), /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "B",
  build(fields, tag) {
    const { size = classy$missingField(tag, "size") } = fields ?? {};
    return { __struct__: tag, size };
  },
  types: { size: ["union", ["literal", 1], ["literal", 2]] },
  variant: (parents) => classy$variantOf(34, parents),
}));
derive(Row, Date);

// Signatures
const Store = /*#__PURE__*/ classy$typeClass({
  name: "Store",
  methods: {
    load: { abstract: true, takes: ["?"], gives: ["Promise", ["union", "$T", "null"]] },
    test: { abstract: true, takes: [], gives: ["Function", "$T", "?"] },
    update: {
      abstract: true,
      picks: [0],
      takes: ["$T", ["Function", "$T", "?", ["Promise", "$T"]]],
      gives: ["Promise", ["Array", "$T"]],
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).update)(...args);
        return find(args[0]).update(...args);
      },
    },
    boxed: {
      picks: [0],
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).boxed)(...args);
        return find(args[0]).boxed(...args);
      },
    },
    plain: {
      picks: [0],
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).plain)(...args);
        return find(args[0]).plain(...args);
      },
    },
    typed: {
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).typed)(...args);
        return find(args[0]).typed(...args);
      },
    },
    spread: { takes: [["Function", ["rest", ["Array", "$T"]], "?"]], gives: "?" },
  },
  defaults: (self) => ({
    boxed(value) { return "[default]"; },
    plain(value) { return "[default]"; },
    typed(value) { return "[default]"; },
    spread(use) { return "[default]"; },
  }),
  features: [classy$narrowing],
});
classy$instance(Store, classy$origin, {
  for: [["union", "number", "string"]],
  methods: (self) => ({
    load(text) { return Promise.resolve(text ? Number(text) : null); },
    test() { return (value) => value > 0; },
    update(value, change) { return change ? change(value, 2).then((next) => [value, next]) : Promise.resolve([value]); },
    boxed(value) { return "<" + value + ">"; },
    typed(value) { return "<" + value + ">"; },
    spread() { return "own"; },
  }),
});
const Id = classy$derivingDescribed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Id",
  build(fields, tag) {
    const { value = 9 } = fields ?? {};
    return { __struct__: tag, value };
  },
  defaults: { value: 9 },
}), [Store, classy$via(() => "number")]);
const Key = classy$deriving(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Key",
  build(fields, tag) {
    const { value = 9 } = fields ?? {};
    return { __struct__: tag, value };
  },
  types: { value: ["union", "number", "string"] },
  defaults: { value: 9 },
}), [Store, classy$via(() => ["union", "number", "string"])]);
const ids = (classy$summoned7.instance ?? classy$summon(classy$summoned7, Store, Id));

// Defaults
console.log(Store.typed(Id.new()), Store.plain(Id.new()), Store.plain(Key.new()));
attempt(() => Store.boxed(Id.new()));
attempt(() => Store.boxed(Key.new()));
attempt(() => ids.spread(() => {}));

// Fields
const Listed = classy$deriving(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Listed",
  build(fields, tag) {
    const { values = [] } = fields ?? {};
    return { __struct__: tag, values };
  },
  defaults: { values: () => [] },
}), [Store, classy$via(() => "number")]);
const Digit = classy$derivingDescribed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Digit",
  build(fields, tag) {
    const { value = 0 } = fields ?? {};
    return { __struct__: tag, value };
  },
  types: { value: ["union", ["literal", 0], ["literal", 1]] },
  defaults: { value: 0 },
}), [Store, classy$via(() => "number")]);
attempt(() => Store.typed(Listed.new()));
attempt(() => Store.typed(Digit.new()));

// Promises and functions
console.log([Id.new(), Id.new({ value: 0 })].map(ids.test()));
Promise.all([
  ids.load("11"),
  ids.load(""),
  ids.update(Id.new(), (old, times) => Promise.resolve(Id.new({ value: old.value * times }))),
  ids.update(Id.new(), undefined),
  (classy$summoned8.instance ?? classy$summon(classy$summoned8, Store, Digit)).load("7").catch(String),
]).then((results) => results.forEach((result) => console.log(result)));

function attempt(action: () => unknown) {
  try {
    console.log("no error:", action());
  } catch (error) {
    console.log(String(error));
  }
}
