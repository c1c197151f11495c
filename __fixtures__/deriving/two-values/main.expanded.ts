
// Type classes
const Same = /*#__PURE__*/ classy$typeClass({
  name: "Same",
  methods: {
    equal: { picks: [0], gathers: /*#__PURE__*/ classy$severalArguments(0, 1), takes: ["$T", "$T"], gives: "?" },
    differ: { picks: [0], gathers: /*#__PURE__*/ classy$severalArguments(0, 1), takes: ["$T", "$T"], gives: "?" },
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
const List = classy$derivingDescribed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "List",
  build(fields, tag) {
    const { head = 0, tail = null } = fields ?? {};
    return { __struct__: tag, head, tail };
  },
  types: { tail: () => ["union", ["named", "List", List], "null"] },
  defaults: { head: 0, tail: null },
}), Same);
const Coin = classy$derivingDescribed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Coin",
  build(fields, tag) {
    const { value = 1 } = fields ?? {};
    return { __struct__: tag, value };
  },
  defaults: { value: 1 },
  abstract: [],
  descendants: { Heads: () => Heads, Tails: () => Tails },
}), Rank);
const Heads = /*#__PURE__*/ classy$openSubclass(classy$origin, [Coin], {
  tag: "Heads",
  build(fields, tag) {
    const { value = 1 } = fields ?? {};
    return { __struct__: tag, value };
  },
});
const Tails = /*#__PURE__*/ classy$openSubclass(classy$origin, [Coin], {
  tag: "Tails",
  build(fields, tag) {
    const { value = 1 } = fields ?? {};
    return { __struct__: tag, value };
  },
});

// Instances
classy$instance(Same, classy$origin, {
  for: [["union", "number", "null"]],
  methods: (self) => ({
    equal(a, b) { return a === b; },
  }),
});
const lists = /*#__PURE__*/ classy$listLocal(/*#__PURE__*/ classy$localInstance(Same, classy$origin, {
  for: [["named", "List", List]],
  derive: classy$derivedDescribed,
}), classy$origin, "lists");

// Calls
const [one, two] = [List.new(), List.new({ tail: List.new() })];
console.log(Same.equal(two, structuredClone(two)), Same.equal(two, one), Same.differ(one, two), lists.equal(two, one));
const [heads, tails] = [Heads.new(), Tails.new()];
console.log(Same.equal(heads, tails), Same.differ(heads, tails), Same.equal(heads, Heads.new()), Rank.equal(heads, tails));
console.log(Rank.rank(tails, heads), (classy$summoned2.instance ?? classy$summon(classy$summoned2, Rank, Coin)).rank(heads, tails), Same.equal(Coin.new(), Coin.new()));
