
function Shape$area(self) { classy$abstractCalled("Shape", "area", self); }
function Shape$name(self) { return "shape"; }
function Shape$unit() { return "cm"; }
function Shape$build(fields, tag) {
  return { __struct__: tag };
}
function Shape$struct(fields) { return Shape$build(fields, "Shape"); }
const Shape$tables = /*#__PURE__*/ classy$newTables("area", "name");
function Shape$area$dispatch(self) {
  const tag = self?.__struct__;
  switch (tag) {
    case "Shape": case "Solid": return Shape$area(self);
  }
  return (Shape$tables.area[tag] ?? classy$unknownTag("Shape", "area", self))(...arguments);
}
function Shape$name$dispatch(self) {
  const tag = self?.__struct__;
  switch (tag) {
    case "Shape": case "Solid": return Shape$name(self);
  }
  return (Shape$tables.name[tag] ?? classy$unknownTag("Shape", "name", self))(...arguments);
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
    tables: Shape$tables,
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
