
function Shape$name(self) { return "shape"; }
function Shape$build(fields, tag) {
  return { __struct__: tag };
}
function Shape$struct(fields) { return Shape$build(fields, "Shape"); }
const Shape$tables = /*#__PURE__*/ classy$newTables("name");
function Shape$name$dispatch(self) {
  const tag = self?.__struct__;
  switch (tag) {
    case "Shape": case "Square": return Shape$name(self);
  }
  return (Shape$tables.name[tag] ?? classy$unknownTag("Shape", "name", self))(...arguments);
}
export const Shape = {
  struct: Shape$struct,
  new: Shape$struct,
  is: (value) => classy$tagOf(value) in Shape.__classy__.family,
  name: Shape$name,
  dispatch: {
    name: Shape$name$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "Shape",
    parents: [],
    defaults: {},
    build: Shape$build,
    family: { __proto__: null, Shape: () => Shape, Square: () => Square },
    tables: Shape$tables,
  },
};
function Square$build(fields, tag) {
  return { __struct__: tag };
}
function Square$struct(fields) { return Square$build(fields, "Square"); }
export const Square = {
  struct: Square$struct,
  new: Square$struct,
  is: (value) => classy$tagOf(value) in Square.__classy__.family,
  name: Shape$name,
  dispatch: {
    name: Shape$name$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "Square",
    parents: [Shape],
    defaults: {},
    build: Square$build,
    family: { __proto__: null, Square: () => Square },
  },
};
