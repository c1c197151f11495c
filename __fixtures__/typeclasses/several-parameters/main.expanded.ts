
// Type classes
const Label = /*#__PURE__*/ classy$typeClass({
  name: "Label",
  methods: {
    label: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).label)(...args);
        return find(args[0]).label(...args);
      },
    },
  },
});
const Collide = /*#__PURE__*/ classy$typeClass({
  name: "Collide",
  parameters: ["A", "B"],
  methods: {
    collide: { abstract: true, picks: [0, 1], takes: ["$A", "$B"], gives: "?" },
  },
});
const Convert = /*#__PURE__*/ classy$typeClass({
  name: "Convert",
  parameters: ["From", "To"],
  extends: [/*#__PURE__*/ classy$appliedSuperclass(Label, ["$To"])],
  methods: {
    convert: { abstract: true, takes: ["$From"], gives: "$To" },
  },
  features: [classy$narrowing],
});
const Same = /*#__PURE__*/ classy$typeClass({
  name: "Same",
  parameters: ["A", "B"],
  methods: {},
  features: [classy$provable],
  derive: (self) => ({
    proof(a, b) { return a.name === b.name ? {} : "they differ"; },
  }),
});
const Pair = /*#__PURE__*/ classy$typeClass({
  name: "Pair",
  parameters: ["A", "B"],
  methods: {
    pair: { abstract: true, picks: [0, 1] },
  },
});

// Types
const Body = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Body",
  build(fields, tag) {
    return { __struct__: tag };
  },
  descendants: { Ship: () => Ship, Rock: () => Rock },
});
const Ship = /*#__PURE__*/ classy$openSubclass(classy$origin, [Body], {
  tag: "Ship",
  build(fields, tag) {
    return { __struct__: tag };
  },
});
const Rock = /*#__PURE__*/ classy$openSubclass(classy$origin, [Body], {
  tag: "Rock",
  build(fields, tag) {
    return { __struct__: tag };
  },
});

// Instances
classy$instance(Collide, classy$origin, {
  for: [["named", "Body", Body], ["named", "Body", Body]],
  methods: (self) => ({
    collide() { return "bump"; },
  }),
});
classy$instance(Collide, classy$origin, {
  for: [["named", "Ship", Ship], ["named", "Body", Body]],
  methods: (self) => ({
    collide() { return "ship first"; },
  }),
});
classy$instance(Collide, classy$origin, {
  for: [["named", "Body", Body], ["named", "Ship", Ship]],
  methods: (self) => ({
    collide() { return "ship second"; },
  }),
});
classy$instance(Collide, classy$origin, {
  for: [["named", "Rock", Rock], ["union", "number", "string"]],
  methods: (self) => ({
    collide() { return "nothing"; },
  }),
});
classy$instance(Label, classy$origin, {
  for: ["string"],
  methods: (self) => ({
    label(value) { return "<" + value + ">"; },
  }),
});
classy$instance(Convert, classy$origin, {
  for: ["number", "string"],
  methods: (self) => ({
    convert(value) { return String(value); },
  }),
});
classy$instance(Pair, classy$origin, {
  for: ["$A", "$B"],
  takesUnion: classy$takesUnion,
  where: classy$where(["A"], [Same, "$A", "$B"]),
  methods: (self, A) => ({
    pair() { return "alike"; },
  }),
}, {
  for: ["$A", "$B"],
  takesUnion: classy$takesUnion,
  methods: (self) => ({
    pair() { return "unlike"; },
  }),
});

// Calls
const [ship, rock] = [Ship.new(), Rock.new()];
console.log(Collide.collide(rock, rock), Collide.collide(ship, rock), Collide.collide(rock, ship), Collide.collide(rock, 1));
attempt(() => Collide.collide(ship, ship));
attempt(() => Collide.collide(ship, 1));
classy$instance(Collide, classy$origin, {
  for: [["named", "Ship", Ship], ["named", "Ship", Ship]],
  methods: (self) => ({
    collide() { return "crash"; },
  }),
});
console.log(Collide.collide(ship, ship), (classy$summoned2.instance ?? classy$summon(classy$summoned2, Collide, Rock, Ship)).collide());
const { convert, label } = (classy$summoned3.instance ?? classy$summon(classy$summoned3, Convert));
console.log(label(convert(1)), Convert.label("a"), Pair.pair(1, 2), Pair.pair(1, "a"), (classy$summoned4.instance ?? classy$summon(classy$summoned4, Same, Ship, Ship)));
attempt(() => Convert.convert(1));
attempt(() => (classy$summoned5.instance ?? classy$summon(classy$summoned5, Same, Ship, Rock)));

function attempt(action: () => unknown) {
  try {
    console.log("no error:", action());
  } catch (error) {
    console.log(String(error));
  }
}
