
const Iso = /*#__PURE__*/ classy$typeClass({
  name: "Iso",
  parameters: ["A", "B"],
  methods: {
    to: { abstract: true, takes: ["$A"], gives: "$B" },
    from: { abstract: true, takes: ["$B"], gives: "$A" },
  },
  features: [classy$narrowing],
});

function attempt(action: () => unknown) {
  try {
    console.log(JSON.stringify(action()));
  } catch (error) {
    console.log(String(error));
  }
}

// A class of one field, either way round.
function Metres$real(self) { return self.length >= 0; }
const Metres$dispatchers = {};
function Metres$real$dispatch(self) {
  switch (self?.__struct__) {
    case "Metres": case "Meters": case "Height": return Metres$real(self);
  }
  return Metres$dispatchers.real(...arguments);
}
const Metres = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Metres",
  build(fields, tag) {
    const { n: $0_0, length = $0_0 !== void 0 ? $0_0 : 0 } = fields ?? {};
    return { __struct__: tag, length };
  },
  defaults: { length: 0 },
  methods: {
    real: Metres$real,
  },
  versions(made) {
    classy$earlierTags(made, ["Meters"]);
    classy$earlierNames(made, { length: ["n"] });
    classy$addChecks(made, { real: made.real });
  },
  descendants: { Height: () => Height },
  switches: { real: Metres$real$dispatch },
  dispatchers: Metres$dispatchers,
  dispatcher: classy$tableDispatcher,
  readTag: (value) => value?.__struct__,
});
const Height = /*#__PURE__*/ classy$openSubclass(classy$origin, [Metres], {
  tag: "Height",
  build(fields, tag) {
    const { n: $0_0, length = $0_0 !== void 0 ? $0_0 : 0, above = "sea" } = fields ?? {};
    return { __struct__: tag, length, above };
  },
  defaults: { above: "sea" },
  versions(made) {
    classy$earlierNames(made, { length: ["n"] });
    classy$addChecks(made, {});
  },
});
const Tags = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Tags",
  build(fields, tag) {
    const { names = null } = fields ?? {};
    return { __struct__: tag, names };
  },
  types: { names: ["union", ["Array", "string"], "null"] },
  defaults: { names: null },
});
const Route = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Route",
  build(fields, tag) {
    const { distance = classy$missingField(tag, "distance") } = fields ?? {};
    return { __struct__: tag, distance };
  },
  types: { distance: () => ["named", "Metres", Metres] },
});
classy$instance(Iso, classy$origin, {
  for: [["named", "Metres", Metres], "number"],
  derive: classy$derivedIso,
});
classy$instance(Iso, classy$origin, {
  for: [["union", ["Array", "string"], "null"], ["named", "Tags", Tags]],
  arguments: classy$matchArguments,
  derive: classy$derivedIso,
});
classy$instance(Iso, classy$origin, {
  for: [["named", "Route", Route], ["named", "Metres", Metres]],
  derive: classy$derivedIso,
});

const metres = (classy$summoned2.instance ?? classy$summon(classy$summoned2, Iso, Metres));
attempt(() => [metres.to(Metres.new({ length: 4 })), metres.from(5), metres.to({ __struct__: "Meters", n: 6 })]);
attempt(() => metres.to(Height.new()));
attempt(() => metres.from(-1));
attempt(() => [(classy$summoned3.instance ?? classy$summon(classy$summoned3, Iso, Tags)).to(["a"]), (classy$summoned4.instance ?? classy$summon(classy$summoned4, Iso, Tags)).from(Tags.new())]);
attempt(() => (classy$summoned5.instance ?? classy$summon(classy$summoned5, Iso, Route, Metres)).from(Metres.new()));

// Two sealed families, whose cases stand further down.
const Shape = /*#__PURE__*/ classy$sealed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Shape",
  build(fields, tag) {
    const { id = 0 } = fields ?? {};
    return { __struct__: tag, id };
  },
  defaults: { id: 0 },
  abstract: [],
  versions(made) {
    classy$aliasTags(made.__classy__, "Circle", ["Round"]);
  },
  descendants: { Dot: () => Dot, Circle: () => Circle, Letter: () => Letter },
}));
const Figure = /*#__PURE__*/ classy$sealed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Figure",
  build(fields, tag) {
    return { __struct__: tag };
  },
  abstract: [],
  descendants: { Glyph: () => Glyph, Numbered: () => Numbered, Disc: () => Disc, Point: () => Point },
}));
classy$instance(Iso, classy$origin, {
  for: [["named", "Shape", Shape], ["named", "Figure", Figure]],
  derive: classy$derivedIso,
});
const Dot = /*#__PURE__*/ classy$openSubclass(classy$origin, [Shape], {
  tag: "Dot",
  build(fields, tag) {
    const { id = 0 } = fields ?? {};
    return { __struct__: tag, id };
  },
});
const Circle = /*#__PURE__*/ classy$openSubclass(classy$origin, [Shape], {
  tag: "Circle",
  build(fields, tag) {
    const { id = 0, size = classy$missingField(tag, "size") } = fields ?? {};
    return { __struct__: tag, id, size };
  },
  types: { size: "number" },
  versions(made) {
    classy$earlierTags(made, ["Round"]);
  },
});
const Letter = /*#__PURE__*/ classy$openSubclass(classy$origin, [Shape], {
  tag: "Letter",
  build(fields, tag) {
    const { id = 0, size = classy$missingField(tag, "size") } = fields ?? {};
    return { __struct__: tag, id, size };
  },
  types: { size: "string" },
});
const Glyph = /*#__PURE__*/ classy$openSubclass(classy$origin, [Figure], {
  tag: "Glyph",
  build(fields, tag) {
    const { size = "M", id = 0 } = fields ?? {};
    return { __struct__: tag, size, id };
  },
  defaults: { size: "M", id: 0 },
});
const Numbered = /*#__PURE__*/ classy$openSubclass(classy$origin, [Figure], {
  tag: "Numbered",
  build(fields, tag) {
    const { id = 0 } = fields ?? {};
    return { __struct__: tag, id };
  },
  defaults: { id: 0 },
  abstract: [],
  descendants: { Disc: () => Disc, Point: () => Point },
});
const Disc = /*#__PURE__*/ classy$openSubclass(classy$origin, [Numbered], {
  tag: "Disc",
  build(fields, tag) {
    const { id = 0, size = 1 } = fields ?? {};
    return { __struct__: tag, id, size };
  },
  defaults: { size: 1 },
});
const Point = /*#__PURE__*/ classy$openSubclass(classy$origin, [Numbered], {
  tag: "Point",
  build(fields, tag) {
    const { id = 0 } = fields ?? {};
    return { __struct__: tag, id };
  },
});

const { to, from } = (classy$summoned6.instance ?? classy$summon(classy$summoned6, Iso, Shape, Figure));
attempt(() => [Dot.new(), Circle.new({ size: 2 }), Letter.new({ size: "S" }), { __struct__: "Round", size: 3 }].map(to));
attempt(() => [Glyph.new(), Disc.new(), Point.new({ id: 9 })].map(from));
attempt(() => to(Disc.new()));

// What only the running program shows.
const derive = (A, B) => attempt(() => Object.keys(/*#__PURE__*/ classy$listLocal(/*#__PURE__*/ classy$localInstance(Iso, classy$origin, {
  for: [["named", "A", A], ["named", "B", B]],
  derive: classy$derivedIso,
}), classy$origin, "")));
const Light = /*#__PURE__*/ classy$sealed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Light",
  build(fields, tag) {
    return { __struct__: tag };
  },
  abstract: [],
  descendants: { Red: () => Red, Green: () => Green },
}));
const Red = /*#__PURE__*/ classy$openSubclass(classy$origin, [Light], {
  tag: "Red",
  build(fields, tag) {
    return { __struct__: tag };
  },
});
const Green = /*#__PURE__*/ classy$openSubclass(classy$origin, [Light], {
  tag: "Green",
  build(fields, tag) {
    return { __struct__: tag };
  },
});
const Order = /*#__PURE__*/ classy$sealed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Order",
  build(fields, tag) {
    return { __struct__: tag };
  },
  abstract: [],
  descendants: { Go: () => Go, Stop: () => Stop },
}));
const Go = /*#__PURE__*/ classy$openSubclass(classy$origin, [Order], {
  tag: "Go",
  build(fields, tag) {
    return { __struct__: tag };
  },
});
const Stop = /*#__PURE__*/ classy$openSubclass(classy$origin, [Order], {
  tag: "Stop",
  build(fields, tag) {
    return { __struct__: tag };
  },
});
derive(Light, Order);
derive(Shape, Light);
derive(Metres, String);
derive(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Open",
  build(fields, tag) {
    return { __struct__: tag };
  },
  abstract: [],
  variant: (parents) => classy$variantOf(31, parents),
}), Light);
derive(/*#__PURE__*/ (() => {
function A$at$default() { return new Date(); }
return /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "A",
  build(fields, tag) {
    const { at = A$at$default() } = fields ?? {};
    return { __struct__: tag, at };
  },
  defaults: { at: A$at$default },
  variant: (parents) => classy$variantOf(32, parents),
});
})(), /*#__PURE__*/ (() => {
function B$on$default() { return new Date(); }
return /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "B",
  build(fields, tag) {
    const { on = B$on$default() } = fields ?? {};
    return { __struct__: tag, on };
  },
  defaults: { on: B$on$default },
  variant: (parents) => classy$variantOf(33, parents),
});
})());
