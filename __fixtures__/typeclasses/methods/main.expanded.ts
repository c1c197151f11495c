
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
});
const Join = /*#__PURE__*/ classy$typeClass({
  name: "Join",
  methods: {
    join: { abstract: true, picks: [0], gathers: /*#__PURE__*/ classy$severalArguments(0, 1), operator: "\u003c>", takes: ["$T", "$T"], gives: "$T" },
    twice: { picks: [0], gathers: /*#__PURE__*/ classy$severalArguments(0, 1), operator: "twice", takes: ["$T", "$T"], gives: "$T" },
  },
  defaults: (self) => ({
    twice(a, b) { return self.join(self.join(a, b), b); },
  }),
  features: [classy$narrowing],
});
const Gather = /*#__PURE__*/ classy$typeClass({
  name: "Gather",
  extends: [Join],
  methods: {
    none: { abstract: true, takes: [], gives: "$T" },
    gather: { gathers: /*#__PURE__*/ classy$gatheredArguments([[0, "items"]]), takes: [["Array", "$T"]], gives: "$T" },
  },
  defaults: (self) => ({
    gather(items) { return items.reduce(self.join, self.none()); },
  }),
  features: [classy$narrowing],
});
const Both = /*#__PURE__*/ classy$typeClass({
  name: "Both",
  extends: [Same, Gather],
  methods: {
    isNone: {
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).isNone)(...args);
        return find(args[0]).isNone(...args);
      },
    },
  },
  defaults: (self) => ({
    isNone(a) { return self.equal(a, self.none()); },
  }),
  features: [classy$combination],
});
const Pad = /*#__PURE__*/ classy$typeClass({
  name: "Pad",
  methods: {
    pad: {
      abstract: true,
      picks: [1],
      takes: ["?", "$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[1]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[1], tag).pad)(...args);
        return find(args[1]).pad(...args);
      },
    },
    untyped: {
      abstract: true,
      picks: [0],
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).untyped)(...args);
        return find(args[0]).untyped(...args);
      },
    },
    later: {
      picks: [0],
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).later)(...args);
        return find(args[0]).later(...args);
      },
    },
    each: {
      picks: [0],
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).each)(...args);
        return find(args[0]).each(...args);
      },
    },
  },
  defaults: (self$instance) => ({
    async later(value) { return self$instance.pad(3, value); },
    *each(self) { yield self$instance.untyped(self); },
  }),
});

// Instances
classy$instance(Same, classy$origin, {
  for: ["string"],
  methods: (self) => ({
    equal(a, b) { return a === b; },
  }),
});
classy$instance(Same, classy$origin, {
  for: ["number"],
  methods: (self) => ({
    differ(a, b) { return a !== b; },
  }),
});
classy$instance(Join, classy$origin, {
  for: ["string"],
  methods: (self) => ({
    join(a, b) { return "(" + a + b + ")"; },
  }),
});
classy$instance(Gather, classy$origin, {
  for: ["string"],
  methods: (self) => ({
    none() { return ""; },
  }),
});
classy$instance(Pad, classy$origin, {
  for: ["number"],
  methods: (self) => ({
    pad(width, value) { return String(value).padStart(width, "0"); },
    untyped(value) { return self.pad(2, value); },
  }),
});
const product = /*#__PURE__*/ classy$listLocal(/*#__PURE__*/ classy$localInstance(Gather, classy$origin, {
  for: ["number"],
  methods: (self) => ({
    join(a, b) { return a * b; },
    none() { return 1; },
  }),
}), classy$origin, "product");
const dashes = /*#__PURE__*/ classy$listLocal(/*#__PURE__*/ classy$localInstance(Gather, classy$origin, {
  for: ["string"],
  methods: (self) => ({
    none() { return "-"; },
  }),
}), classy$origin, "dashes");

// Calls
console.log(Same.differ("a", "b"), Same.equal(1, 1), Gather.join("a", "b"), ["", "a"].map(Both.isNone));
const { gather } = (classy$summoned2.instance ?? classy$summon(classy$summoned2, Gather));
console.log(gather(["a", "b"]), Object.keys((classy$summoned3.instance ?? classy$summon(classy$summoned3, Both))));
console.log(product.gather([2, 3, 4]), product.twice(2, 3), dashes.gather(["a"]));
const last = "c";
console.log(Join.join(Join.join(("a"), ("b")), last), Gather.join("a", Gather.twice(("b"), last)));
console.log(classy$operator(product, "\u003c>")(classy$operator(product, "\u003c>")(2, 3), (2 + 2)));
console.log(Pad.pad(4, 7), Pad.untyped(7), Array.from(Pad.each(1)));
Pad.later(5).then(console.log);
attempt(() => Gather.none());
attempt(() => Gather.gather([]));
attempt(() => Join.join(1, 2));
attempt(() => Both.isNone(1));
attempt(() => classy$operator(product, "++")(1, 2));

function attempt(action: () => unknown) {
  try {
    console.log("no error:", action());
  } catch (error) {
    console.log(String(error));
  }
}
