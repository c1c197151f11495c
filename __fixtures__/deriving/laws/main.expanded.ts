
const Merge = /*#__PURE__*/ classy$typeClass({
  name: "Merge",
  methods: {
    merge: { abstract: true, picks: [0], gathers: /*#__PURE__*/ classy$severalArguments(0, 1), takes: ["$T", "$T"], gives: "$T" },
  },
  features: [classy$narrowing],
  laws: (self) => [
    {
      name: "idempotent",
      parameters: [["a", "$T"], ["times", ["Array", "number"]]],
      check(a, times) { return self.merge(a, a) === a; },
    },
  ],
});
classy$instance(Merge, classy$origin, {
  for: ["number"],
  methods: (self) => ({
    merge(a, b) { return Math.max(a, b); },
  }),
  extras: (self) => ({
    samples(fc) { return fc.nat(); },
  }),
});
const adding = /*#__PURE__*/ classy$listLocal(/*#__PURE__*/ classy$localInstance(Merge, classy$origin, {
  for: ["number"],
  methods: (self) => ({
    merge(a, b) { return a + b; },
  }),
}), classy$origin, "adding");

const link = Merge.__classy__;
console.log(Object.keys(Merge), Array.from(link.locals.keys()), (classy$summoned2.instance ?? classy$summon(classy$summoned2, Merge)).__classy__.samples?.({ nat: () => "nat" }));
for (const instance of [(classy$summoned3.instance ?? classy$summon(classy$summoned3, Merge)), adding]) {
  console.log(link.laws?.(instance).map(({ name, parameters, check }) => [name, parameters.join(" "), check(1)]));
}

// Waived laws
const Rule = /*#__PURE__*/ classy$typeClass({
  name: "Rule",
  methods: {
    lawless: {
      picks: [0],
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).lawless)(...args);
        return find(args[0]).lawless(...args);
      },
    },
  },
  defaults: (self) => ({
    lawless(value) { return "default"; },
  }),
  laws: (self) => [
    {
      name: "holds",
      parameters: [["a", "$T"], ["f", ["Function", "?", ["rest", "?"], ["Promise", "undefined"]]], ["test", ["Function", "?", "boolean"]]],
      check(a, f, test) { return true; },
    },
  ],
});
classy$instance(Rule, classy$origin, {
  for: ["number"],
  methods: (self) => ({
    lawless() { return "waived"; },
  }),
  extras: (self) => ({
    lawless: true,
  }),
});
classy$instance(Rule, classy$origin, {
  for: ["string"],
  methods: (self) => ({
    lawless() { return "a method"; },
  }),
});
classy$instance(Rule, classy$origin, {
  for: ["boolean"],
  methods: (self) => ({
    lawless
(value) { return "a method on two lines"; },
  }),
});
const local = /*#__PURE__*/ classy$listLocal(/*#__PURE__*/ classy$localInstance(Rule, classy$origin, {
  for: ["bigint"],
  extras: (self) => ({
    lawless: true,
    samples(fc) { return fc.bigInt(); },
  }),
}), classy$origin, "local");

for (const instance of [(classy$summoned4.instance ?? classy$summon(classy$summoned4, Rule)), (classy$summoned5.instance ?? classy$summon(classy$summoned5, Rule)), (classy$summoned6.instance ?? classy$summon(classy$summoned6, Rule)), local])
  console.log(instance.lawless(), instance.__classy__.lawless);
