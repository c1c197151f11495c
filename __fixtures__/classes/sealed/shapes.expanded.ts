
function Shape$area(self) { classy$abstractCalled("geometry/Shape", "area", self); }
function Shape$describe(self) { return "area " + Shape$area$dispatch(self); }
function Shape$area$dispatch(self) {
  switch (self?.__struct__) {
    case "Square": case "Box": return Square$area(self);
    case "geometry/Shape": return Shape$area(self);
  }
  classy$unknownTag("geometry/Shape", "area", self);
}
function Shape$describe$dispatch(self) {
  switch (self?.__struct__) {
    case "Square": case "Box": case "geometry/Shape": return Shape$describe(self);
  }
  classy$unknownTag("geometry/Shape", "describe", self);
}
export const Shape = /*#__PURE__*/ classy$sealed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "geometry/Shape",
  build(fields, tag) {
    return { __struct__: tag };
  },
  methods: {
    describe: Shape$describe,
  },
  abstract: ["area"],
  versions(made) {
    classy$aliasTags(made.__classy__, "Square", ["Box"]);
  },
  descendants: { Square: () => Square },
  switches: { area: Shape$area$dispatch, describe: Shape$describe$dispatch },
}));
function Square$area(self) { return self.side ** 2; }
export const Square = /*#__PURE__*/ classy$openSubclass(classy$origin, [Shape], {
  tag: "Square",
  build(fields, tag) {
    const { width: $0_0, side = $0_0 !== void 0 ? $0_0 : 2 } = fields ?? {};
    return { __struct__: tag, side };
  },
  defaults: { side: 2 },
  methods: {
    area: Square$area,
  },
  versions(made) {
    classy$earlierTags(made, ["Box"]);
    classy$earlierNames(made, { side: ["width"] });
  },
});
function Point$twice(self) { return Point$get$dispatch(self) * 2; }
function Point$get(self) { return self.x; }
function Point$twice$dispatch(self) {
  switch (self?.__struct__) {
    case "Point": return Point$twice(self);
  }
  classy$unknownTag("Point", "twice", self);
}
function Point$get$dispatch(self) {
  switch (self?.__struct__) {
    case "Point": return Point$get(self);
  }
  classy$unknownTag("Point", "get", self);
}
export const Point = /*#__PURE__*/ classy$sealed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Point",
  build(fields, tag) {
    const { x = 0 } = fields ?? {};
    return { __struct__: tag, x };
  },
  defaults: { x: 0 },
  methods: {
    twice: Point$twice,
    get: Point$get,
  },
  switches: { twice: Point$twice$dispatch, get: Point$get$dispatch },
}));
