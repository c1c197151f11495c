
const Signed = /*#__PURE__*/ classy$typeClass({
  name: "Signed",
  methods: {
    negate: {
      abstract: true,
      picks: [0],
      prefix: "-",
      takes: ["$T"],
      gives: "$T",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).negate)(...args);
        return find(args[0]).negate(...args);
      },
    },
    minus: { abstract: true, picks: [0], gathers: /*#__PURE__*/ classy$severalArguments(0, 1), operator: "-", takes: ["$T", "$T"], gives: "$T" },
    size: {
      abstract: true,
      picks: [0],
      prefix: "abs",
      takes: ["$T"],
      gives: "$T",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).size)(...args);
        return find(args[0]).size(...args);
      },
    },
    larger: { picks: [0], gathers: /*#__PURE__*/ classy$severalArguments(0, 1), operator: "max", takes: ["$T", "$T"], gives: "$T" },
  },
  defaults: (self) => ({
    larger(a, b) { return a > b ? a : b; },
  }),
  features: [classy$narrowing],
});
classy$instance(Signed, classy$origin, {
  for: ["number"],
  methods: (self) => ({
    negate(a) { return -a; },
    minus(a, b) { return a - b; },
    size(a) { return Math.abs(a); },
  }),
});
const [a, abs, x1] = [3, 10, 1];

console.log(Signed.negate(a), Signed.negate(a), Signed.negate(-1), Signed.negate(Signed.negate(a)));
console.log(Signed.minus(Signed.negate(a), 4), Signed.negate(Signed.minus(a, 4)), Signed.minus(a, Signed.negate(a)), Signed.minus(a, 1));
console.log(Signed.size(Signed.minus(a, 9)), Signed.larger(Signed.size((-2)), Signed.size(1)), Signed.larger(abs, x1), Signed.minus(abs, 1));

// Known only when it runs.
const numbers = (classy$summoned2.instance ?? classy$summon(classy$summoned2, Signed));
console.log(classy$operator(numbers, "-")(classy$prefixOperator(numbers, "-")(a), classy$prefixOperator(numbers, "abs")((-4))));
try {
  classy$prefixOperator(numbers, "max")(a);
} catch (error: any) {
  console.log(error.message);
}
