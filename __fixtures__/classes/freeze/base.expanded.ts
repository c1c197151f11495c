
function Point$build(fields, tag) {
  const { x = 0 } = fields ?? {};
  return { __struct__: tag, x };
}
function Point$struct(fields) { return classy$freeze(Point$build(fields, "Point")); }
export const Point = {
  struct: Point$struct,
  new: Point$struct,
  is: (value) => classy$tagOf(value) in Point.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Point",
    parents: [],
    defaults: { x: 0 },
    build: Point$build,
    family: { __proto__: null, Point: () => Point },
  },
};
