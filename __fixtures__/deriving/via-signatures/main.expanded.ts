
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
const ids = (classy$summoned2.instance ?? classy$summon(classy$summoned2, Store, Id));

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
  (classy$summoned3.instance ?? classy$summon(classy$summoned3, Store, Digit)).load("7").catch(String),
]).then((results) => results.forEach((result) => console.log(result)));

function attempt(action: () => unknown) {
  try {
    console.log("no error:", action());
  } catch (error) {
    console.log(String(error));
  }
}
