
// Type classes
const Same = /*#__PURE__*/ classy$typeClass({
  name: "Same",
  methods: {
    equal: {
      picks: [0],
      takes: ["$T", "$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).equal)(...args);
        return find(args[0]).equal(...args);
      },
    },
    differ: {
      picks: [0],
      takes: ["$T", "$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).differ)(...args);
        return find(args[0]).differ(...args);
      },
    },
  },
  defaults: (self) => ({
    equal(a, b) { return !self.differ(a, b); },
    differ(a, b) { return !self.equal(a, b); },
  }),
  minimal: [["equal"], ["differ"]],
  derive: (self) => ({
    product(shape) {
  const fields = shape.fields.map(({ name, instance }) => ({ name, instance }));
  return { equal: (a, b) => fields.every(({ name, instance }) => instance.equal(a[name], b[name])) };
},
    sum({ caseOf }) {
  return { equal: (a, b) => caseOf(a) === caseOf(b) && caseOf(a).instance.equal(a, b) };
},
  }),
});
const Rank = /*#__PURE__*/ classy$typeClass({
  name: "Rank",
  extends: [Same],
  methods: {
    rank: {
      abstract: true,
      picks: [0],
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).rank)(...args);
        return find(args[0]).rank(...args);
      },
    },
  },
  derive: (self) => ({
    product() { return { rank: (a, b) => 0 }; },
    sum({ cases, caseOf }) { return { rank: (a, b) => cases.indexOf(caseOf(a)) - cases.indexOf(caseOf(b)) }; },
  }),
});

// Types
function List$build(fields, tag) {
  const { head = 0, tail = null } = fields ?? {};
  return { __struct__: tag, head, tail };
}
function List$struct(fields) { return List$build(fields, "List"); }
const List = classy$deriving({
  struct: List$struct,
  new: List$struct,
  is: (value) => classy$tagOf(value) in List.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "List",
    parents: [],
    defaults: { head: 0, tail: null },
    build: List$build,
    family: { __proto__: null, List: () => List },
    types: () => ({ tail: ["union", ["named", "List", List], "null"] }),
  },
}, classy$origin, [Same, classy$derived]);
function Coin$build(fields, tag) {
  const { value: $0 = 1 } = fields ?? {};
  return { __struct__: tag, value: $0 };
}
function Coin$struct(fields) { return Coin$build(fields, "Coin"); }
const Coin = classy$deriving({
  struct: Coin$struct,
  new: Coin$struct,
  is: (value) => classy$tagOf(value) in Coin.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Coin",
    parents: [],
    defaults: { value: 1 },
    build: Coin$build,
    family: { __proto__: null, Coin: () => Coin, Heads: () => Heads, Tails: () => Tails },
    abstract: {},
  },
}, classy$origin, [Rank, classy$derived]);
function Heads$build(fields, tag) {
  const { value: $0 = 1 } = fields ?? {};
  return { __struct__: tag, value: $0 };
}
function Heads$struct(fields) { return Heads$build(fields, "Heads"); }
const Heads = {
  struct: Heads$struct,
  new: Heads$struct,
  is: (value) => classy$tagOf(value) in Heads.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Heads",
    parents: [Coin],
    defaults: { value: 1 },
    build: Heads$build,
    family: { __proto__: null, Heads: () => Heads },
  },
};
function Tails$build(fields, tag) {
  const { value: $0 = 1 } = fields ?? {};
  return { __struct__: tag, value: $0 };
}
function Tails$struct(fields) { return Tails$build(fields, "Tails"); }
const Tails = {
  struct: Tails$struct,
  new: Tails$struct,
  is: (value) => classy$tagOf(value) in Tails.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Tails",
    parents: [Coin],
    defaults: { value: 1 },
    build: Tails$build,
    family: { __proto__: null, Tails: () => Tails },
  },
};

// Instances
classy$instance(Same, classy$origin, {
  for: [["union", "number", "null"]],
  methods: (self) => ({
    equal(a, b) { return a === b; },
  }),
});
const lists = /*#__PURE__*/ classy$listLocal(/*#__PURE__*/ classy$localInstance(Same, classy$origin, {
  for: [["named", "List", List]],
  derive: classy$derived,
}), classy$origin, "lists");

// Calls
const [one, two] = [List.new(), List.new({ tail: List.new() })];
console.log(Same.equal(two, structuredClone(two)), Same.equal(two, one), Same.differ(one, two), lists.equal(two, one));
const [heads, tails] = [Heads.new(), Tails.new()];
console.log(Same.equal(heads, tails), Same.differ(heads, tails), Same.equal(heads, Heads.new()), Rank.equal(heads, tails));
console.log(Rank.rank(tails, heads), (classy$summoned2.instance ?? classy$summon(classy$summoned2, Rank, Coin)).rank(heads, tails), Same.equal(Coin.new(), Coin.new()));
