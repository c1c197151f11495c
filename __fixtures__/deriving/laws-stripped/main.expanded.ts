
const Merge = /*#__PURE__*/ classy$typeClass({
  name: "Merge",
  methods: {
    merge: { abstract: true, picks: [0], gathers: /*#__PURE__*/ classy$severalArguments(0, 1), takes: ["$T", "$T"], gives: "$T" },
  },
  features: [classy$narrowing],
});
classy$instance(Merge, classy$origin, {
  for: ["number"],
  methods: (self) => ({
    merge(a, b) { return Math.max(a, b); },
  }),
});
const adding = /*#__PURE__*/ classy$localInstance(Merge, classy$origin, {
  for: ["number"],
  methods: (self) => ({
    merge(a, b) { return a + b; },
  }),
});

const link = Merge.__classy__;
console.log(Object.keys(Merge), Array.from(link.locals.keys()), (classy$summoned2.instance ?? classy$summon(classy$summoned2, Merge)).__classy__.samples?.({ nat: () => "nat" }));
for (const instance of [(classy$summoned3.instance ?? classy$summon(classy$summoned3, Merge)), adding]) {
  console.log(link.laws?.(instance).map(({ name, parameters, check }) => [name, parameters.join(" "), check(1)]));
}
