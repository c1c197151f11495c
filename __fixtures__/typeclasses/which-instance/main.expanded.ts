import { runInNewContext } from "node:vm";

// Type classes
const Kind = /*#__PURE__*/ classy$typeClass({
  name: "Kind",
  methods: {
    kind: {
      abstract: true,
      picks: [0],
      takes: ["$T", "?"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).kind)(...args);
        return find(args[0]).kind(...args);
      },
    },
  },
  features: [classy$structural],
});

// Types
const Vehicle = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Vehicle",
  build(fields, tag) {
    return { __struct__: tag };
  },
  descendants: { Car: () => Car, Boat: () => Boat, Van: () => Van, Amphibian: () => Amphibian, Ferry: () => Ferry, Hovercraft: () => Hovercraft },
});
const Car = /*#__PURE__*/ classy$openSubclass(classy$origin, [Vehicle], {
  tag: "Car",
  build(fields, tag) {
    return { __struct__: tag };
  },
  descendants: { Van: () => Van, Amphibian: () => Amphibian },
});
const Boat = /*#__PURE__*/ classy$openSubclass(classy$origin, [Vehicle], {
  tag: "Boat",
  build(fields, tag) {
    return { __struct__: tag };
  },
  descendants: { Amphibian: () => Amphibian, Ferry: () => Ferry, Hovercraft: () => Hovercraft },
});
const Van = /*#__PURE__*/ classy$openSubclass(classy$origin, [Car], {
  tag: "Van",
  build(fields, tag) {
    return { __struct__: tag };
  },
});
const Amphibian = /*#__PURE__*/ classy$openSubclass(classy$origin, [Car, Boat], {
  tag: "Amphibian",
  build(fields, tag) {
    return { __struct__: tag };
  },
});
function Ferry$kind(self) { return "ferry's own"; }
const Ferry$dispatchers = {};
function Ferry$kind$dispatch(self) {
  switch (self?.__struct__) {
    case "Ferry": return Ferry$kind(self);
    case "Hovercraft": return Hovercraft$kind(self);
  }
  return Ferry$dispatchers.kind(...arguments);
}
const Ferry = /*#__PURE__*/ classy$openSubclass(classy$origin, [Boat], {
  tag: "Ferry",
  build(fields, tag) {
    return { __struct__: tag };
  },
  methods: {
    kind: Ferry$kind,
  },
  descendants: { Hovercraft: () => Hovercraft },
  switches: { kind: Ferry$kind$dispatch },
  dispatchers: Ferry$dispatchers,
  dispatcher: classy$tableDispatcher,
  readTag: (value) => value?.__struct__,
});
function Hovercraft$kind(self) { return "hovercraft's own"; }
const Hovercraft = /*#__PURE__*/ classy$openSubclass(classy$origin, [Ferry], {
  tag: "Hovercraft",
  build(fields, tag) {
    return { __struct__: tag };
  },
  methods: {
    kind: Hovercraft$kind,
  },
});
class Failure extends Error {}
class Timeout extends Failure {}
const isLong = (value: unknown) => typeof value === "string" && value.length > 3;
function isLoud(value: unknown) {
  return typeof value === "string" && value.endsWith("!");
}

// Instances
classy$instance(Kind, classy$origin, {
  for: [["union", ["literal", 0], ["literal", -1.5], ["literal", "stop"], ["literal", true]]],
  methods: (self) => ({
    kind() { return "literal"; },
  }),
});
classy$instance(Kind, classy$origin, {
  for: [["union", "number", "bigint"]],
  methods: (self) => ({
    kind() { return "numeric"; },
  }),
});
classy$instance(Kind, classy$origin, {
  for: [["union", "null", "undefined"]],
  methods: (self) => ({
    kind() { return "nothing"; },
  }),
});
classy$instance(Kind, classy$origin, {
  for: [["named", "Vehicle", Vehicle]],
  methods: (self) => ({
    kind() { return "vehicle"; },
  }),
});
classy$instance(Kind, classy$origin, {
  for: [["named", "Boat", Boat]],
  methods: (self) => ({
    kind() { return "boat"; },
  }),
});
classy$instance(Kind, classy$origin, {
  for: [["named", "Ferry", Ferry]],
});
classy$instance(Kind, classy$origin, {
  for: ["Error"],
  methods: (self) => ({
    kind() { return "error"; },
  }),
});
classy$instance(Kind, classy$origin, {
  for: [["named", "Failure", Failure]],
  outruns: classy$outrun,
  methods: (self) => ({
    kind() { return "failure"; },
  }),
});
classy$instance(Kind, classy$origin, {
  for: [["union", "Date", ["Map", "$K", "$V"], ["named", "URL", URL]]],
  arguments: classy$matchArguments,
  outruns: classy$outrun,
  methods: (self) => ({
    kind() { return "built in"; },
  }),
});
classy$instance(Kind, classy$origin, {
  for: [["Array", "$T"]],
  arguments: classy$matchArguments,
  methods: (self) => ({
    kind() { return "array"; },
  }),
});
classy$instance(Kind, classy$origin, {
  for: [["Array", "number"]],
  arguments: classy$matchArguments,
  methods: (self) => ({
    kind() { return "numbers"; },
  }),
});
classy$instance(Kind, classy$origin, {
  for: [["tuple", "string", "$T"]],
  arguments: classy$matchArguments,
  methods: (self) => ({
    kind() { return "pair"; },
  }),
});
classy$instance(Kind, classy$origin, {
  for: [["named", "isLong", isLong]],
  outruns: classy$outrun,
  methods: (self) => ({
    kind() { return "long"; },
  }),
});
classy$instance(Kind, classy$origin, {
  for: [["named", "isLoud", isLoud]],
  outruns: classy$outrun,
  methods: (self) => ({
    kind() { return "loud"; },
  }),
});
classy$instance(Kind, classy$origin, {
  for: ["unknown"],
  takesUnion: classy$takesUnion,
  methods: (self) => ({
    kind() { return "anything"; },
  }),
});

// Calls
const kinds = (...values: unknown[]) => console.log(values.map((value) => Kind.kind(value)).join(", "));
kinds(1, 0, -1.5, 2, 3n, true, false, "stop", null, undefined, Symbol());
kinds(Van.new(), Amphibian.new(), Ferry.new(), structuredClone(Hovercraft.new()), { __struct__: "__proto__" });
kinds(new Timeout(), new RangeError(), new URL("https://example.com"), Object.create(null));
kinds(...runInNewContext("[new Date(), new Map(), [1], new TypeError()]"));
kinds([], [1, 2], [1, "a"], ["a", 1], ["a", 1, 2]);
kinds("lengthy", "a!", "a", {}, { kind: () => "its own" }, {});
console.log(Kind.kind({ name: "x", kind(suffix: string) { return this.name + suffix; } }, "!"));
attempt(() => Kind.kind("shout!"));
const van = () => (classy$summoned2.instance ?? classy$summon(classy$summoned2, Kind, Van));
console.log(van().kind(), van() === van(), (classy$summoned3.instance ?? classy$summon(classy$summoned3, Kind)).kind(), classy$summon(classy$summoned4, classy$withForms(Kind, classy$summoned4), isLong).kind());
classy$instance(Kind, classy$origin, {
  for: [["named", "Car", Car]],
  methods: (self) => ({
    kind() { return "car"; },
  }),
});
console.log(van().kind(), Kind.kind(Van.new()), Kind.kind(Amphibian.new()));

function attempt(action: () => unknown) {
  try {
    console.log("no error:", action());
  } catch (error) {
    console.log(String(error));
  }
}
