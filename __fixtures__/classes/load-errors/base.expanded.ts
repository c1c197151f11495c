
function Shape$area(self) { classy$abstractCalled("Shape", "area", self); }
function Shape$name(self) { return "shape"; }
function Shape$unit() { return "cm"; }
const Shape$dispatchers = {};
function Shape$area$dispatch(self) {
  switch (self?.__struct__) {
    case "Shape": case "Solid": return Shape$area(self);
  }
  return Shape$dispatchers.area(...arguments);
}
function Shape$name$dispatch(self) {
  switch (self?.__struct__) {
    case "Shape": case "Solid": return Shape$name(self);
  }
  return Shape$dispatchers.name(...arguments);
}
export const Shape = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Shape",
  build(fields, tag) {
    return { __struct__: tag };
  },
  methods: {
    name: Shape$name,
  },
  statics: {
    unit: Shape$unit,
  },
  abstract: ["area"],
  descendants: { Solid: () => Solid },
  switches: { area: Shape$area$dispatch, name: Shape$name$dispatch },
  dispatchers: Shape$dispatchers,
  dispatcher: classy$tableDispatcher,
  readTag: (value) => value?.__struct__,
});
export const Solid = /*#__PURE__*/ classy$openSubclass(classy$origin, [Shape], {
  tag: "Solid",
  build(fields, tag) {
    return { __struct__: tag };
  },
  abstract: [],
});
