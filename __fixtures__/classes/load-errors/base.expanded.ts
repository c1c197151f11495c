
function Shape$area(self) { classy$abstractCalled("Shape", "area", self); }
function Shape$name(self) { return "shape"; }
function Shape$unit() { return "cm"; }
function Shape$build(fields, tag) {
  return { __struct__: tag };
}
function Shape$struct(fields) { return Shape$build(fields, "Shape"); }
function Shape$area$dispatch(self) {
  switch (self?.__struct__) {
    case "Shape": case "Solid": return Shape$area(self);
  }
  return (Shape.__classy__.tables?.area[self?.__struct__] ?? classy$unknownTag("Shape", "area", self))(...arguments);
}
function Shape$name$dispatch(self) {
  switch (self?.__struct__) {
    case "Shape": case "Solid": return Shape$name(self);
  }
  return (Shape.__classy__.tables?.name[self?.__struct__] ?? classy$unknownTag("Shape", "name", self))(...arguments);
}
export const Shape = {
  struct: Shape$struct,
  new: Shape$struct,
  is: (value) => classy$tagOf(value) in Shape.__classy__.family,
  area: Shape$area,
  name: Shape$name,
  unit: Shape$unit,
  dispatch: {
    area: Shape$area$dispatch,
    name: Shape$name$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "Shape",
    parents: [],
    defaults: {},
    build: Shape$build,
    family: { __proto__: null, Shape: () => Shape, Solid: () => Solid },
    abstract: { area: "Shape" },
  },
};
function Solid$build(fields, tag) {
  return { __struct__: tag };
}
function Solid$struct(fields) { return Solid$build(fields, "Solid"); }
export const Solid = {
  struct: Solid$struct,
  new: Solid$struct,
  is: (value) => classy$tagOf(value) in Solid.__classy__.family,
  area: Shape$area,
  name: Shape$name,
  unit: Shape$unit,
  dispatch: {
    area: Shape$area$dispatch,
    name: Shape$name$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "Solid",
    parents: [Shape],
    defaults: {},
    build: Solid$build,
    family: { __proto__: null, Solid: () => Solid },
    abstract: { area: "Shape" },
  },
};
