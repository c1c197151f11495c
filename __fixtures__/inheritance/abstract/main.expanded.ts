
function attempt(action: () => unknown) {
  try {
    return action();
  } catch (error) {
    return String(error);
  }
}

function Shape$area(self) { classy$abstractCalled("Shape", "area", self); }
function Shape$corners(self) { classy$abstractCalled("Shape", "corners", self); }
function Shape$report(self) { return Shape$area$dispatch(self) + "/" + Shape$corners$dispatch(self); }
function Shape$struct(fields) {
  return { __struct__: "Shape" };
}
function Shape$area$dispatch(self) {
  switch (self?.__struct__) {
    case "Tile": return Unit$area(self);
    case "Shape": case "Polygon": return Shape$area(self);
    case "Reopened": return Reopened$area(self);
  }
  classy$unknownTag("Shape", "area", self);
}
function Shape$corners$dispatch(self) {
  switch (self?.__struct__) {
    case "Tile": case "Polygon": case "Reopened": return Polygon$corners(self);
    case "Shape": return Shape$corners(self);
  }
  classy$unknownTag("Shape", "corners", self);
}
function Shape$report$dispatch(self) {
  switch (self?.__struct__) {
    case "Tile": case "Shape": case "Polygon": case "Reopened": return Shape$report(self);
  }
  classy$unknownTag("Shape", "report", self);
}
const Shape = {
  report: Shape$report,
  dispatch: {
    corners: Shape$corners$dispatch,
  },
};
function Polygon$corners(self) { return 3; }
function Polygon$struct(fields) {
  return { __struct__: "Polygon" };
}
const Polygon = {
  new: Polygon$struct,
};
function Unit$area(self) { return 1; }
function Unit$struct(fields) {
  return { __struct__: "Unit" };
}
function Unit$area$dispatch(self) {
  switch (self?.__struct__) {
    case "Unit": case "Tile": return Unit$area(self);
    case "Reopened": return Reopened$area(self);
  }
  classy$unknownTag("Unit", "area", self);
}
const Unit = {
  dispatch: {
    area: Unit$area$dispatch,
  },
};
function Tile$struct(fields) {
  return { __struct__: "Tile" };
}
const Tile = {
  new: Tile$struct,
};
function Reopened$area(self) { classy$abstractCalled("Reopened", "area", self); }
function Reopened$struct(fields) {
  return { __struct__: "Reopened" };
}
const Reopened = {
  new: Reopened$struct,
};

console.log(Shape.report(Tile.new()), Polygon.new(), Shape.dispatch.corners(Polygon.new()));
console.log(attempt(() => Shape.report(Polygon.new())));
console.log(attempt(() => Unit.dispatch.area(Reopened.new())));
