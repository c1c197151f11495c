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
function Vehicle$build(fields, tag) {
  return { __struct__: tag };
}
function Vehicle$struct(fields) { return Vehicle$build(fields, "Vehicle"); }
const Vehicle = {
  struct: Vehicle$struct,
  new: Vehicle$struct,
  is: (value) => classy$tagOf(value) in Vehicle.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Vehicle",
    parents: [],
    defaults: {},
    build: Vehicle$build,
    family: { __proto__: null, Vehicle: () => Vehicle, Car: () => Car, Boat: () => Boat, Van: () => Van, Amphibian: () => Amphibian, Ferry: () => Ferry, Hovercraft: () => Hovercraft },
  },
};
function Car$build(fields, tag) {
  return { __struct__: tag };
}
function Car$struct(fields) { return Car$build(fields, "Car"); }
const Car = {
  struct: Car$struct,
  new: Car$struct,
  is: (value) => classy$tagOf(value) in Car.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Car",
    parents: [Vehicle],
    defaults: {},
    build: Car$build,
    family: { __proto__: null, Car: () => Car, Van: () => Van, Amphibian: () => Amphibian },
  },
};
function Boat$build(fields, tag) {
  return { __struct__: tag };
}
function Boat$struct(fields) { return Boat$build(fields, "Boat"); }
const Boat = {
  struct: Boat$struct,
  new: Boat$struct,
  is: (value) => classy$tagOf(value) in Boat.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Boat",
    parents: [Vehicle],
    defaults: {},
    build: Boat$build,
    family: { __proto__: null, Boat: () => Boat, Amphibian: () => Amphibian, Ferry: () => Ferry, Hovercraft: () => Hovercraft },
  },
};
function Van$build(fields, tag) {
  return { __struct__: tag };
}
function Van$struct(fields) { return Van$build(fields, "Van"); }
const Van = {
  struct: Van$struct,
  new: Van$struct,
  is: (value) => classy$tagOf(value) in Van.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Van",
    parents: [Car],
    defaults: {},
    build: Van$build,
    family: { __proto__: null, Van: () => Van },
  },
};
function Amphibian$build(fields, tag) {
  return { __struct__: tag };
}
function Amphibian$struct(fields) { return Amphibian$build(fields, "Amphibian"); }
const Amphibian = {
  struct: Amphibian$struct,
  new: Amphibian$struct,
  is: (value) => classy$tagOf(value) in Amphibian.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Amphibian",
    parents: [Car, Boat],
    defaults: {},
    build: Amphibian$build,
    family: { __proto__: null, Amphibian: () => Amphibian },
  },
};
function Ferry$kind(self) { return "ferry's own"; }
function Ferry$build(fields, tag) {
  return { __struct__: tag };
}
function Ferry$struct(fields) { return Ferry$build(fields, "Ferry"); }
const Ferry$tables = /*#__PURE__*/ classy$newTables("kind");
function Ferry$kind$dispatch(self) {
  const tag = self?.__struct__;
  switch (tag) {
    case "Ferry": return Ferry$kind(self);
    case "Hovercraft": return Hovercraft$kind(self);
  }
  return (Ferry$tables.kind[tag] ?? classy$unknownTag("Ferry", "kind", self))(...arguments);
}
const Ferry = {
  struct: Ferry$struct,
  new: Ferry$struct,
  is: (value) => classy$tagOf(value) in Ferry.__classy__.family,
  kind: Ferry$kind,
  dispatch: {
    kind: Ferry$kind$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "Ferry",
    parents: [Boat],
    defaults: {},
    build: Ferry$build,
    family: { __proto__: null, Ferry: () => Ferry, Hovercraft: () => Hovercraft },
    tables: Ferry$tables,
  },
};
function Hovercraft$kind(self) { return "hovercraft's own"; }
function Hovercraft$build(fields, tag) {
  return { __struct__: tag };
}
function Hovercraft$struct(fields) { return Hovercraft$build(fields, "Hovercraft"); }
const Hovercraft = {
  struct: Hovercraft$struct,
  new: Hovercraft$struct,
  is: (value) => classy$tagOf(value) in Hovercraft.__classy__.family,
  kind: Hovercraft$kind,
  dispatch: {
    kind: Ferry$kind$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "Hovercraft",
    parents: [Ferry],
    defaults: {},
    build: Hovercraft$build,
    family: { __proto__: null, Hovercraft: () => Hovercraft },
  },
};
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
  methods: (self) => ({
    kind() { return "failure"; },
  }),
});
classy$instance(Kind, classy$origin, {
  for: [["union", "Date", ["Map", "$K", "$V"], ["named", "URL", URL]]],
  arguments: classy$matchArguments,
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
  methods: (self) => ({
    kind() { return "long"; },
  }),
});
classy$instance(Kind, classy$origin, {
  for: [["named", "isLoud", isLoud]],
  methods: (self) => ({
    kind() { return "loud"; },
  }),
});
classy$instance(Kind, classy$origin, {
  for: ["unknown"],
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
console.log(van().kind(), van() === van(), (classy$summoned3.instance ?? classy$summon(classy$summoned3, Kind)).kind(), classy$summon(classy$summoned4, Kind, isLong).kind());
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
