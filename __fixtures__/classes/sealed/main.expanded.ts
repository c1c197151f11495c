import { Entity } from "./base.js";
import { Event, local, Saved } from "./events.js";
import { Point, Shape, Square } from "./shapes.js";

function attempt(action: () => unknown) {
  try {
    return action();
  } catch (error) {
    return String(error);
  }
}

function Light$waits(self) { classy$abstractCalled("Light", "waits", self); }
function Light$struct(fields) {
  return { __struct__: "Light" };
}
function Light$waits$dispatch(self) {
  switch (self?.__struct__) {
    case "Red": return Red$waits(self);
    case "Light": return Light$waits(self);
  }
  classy$unknownTag("Light", "waits", self);
}
const Light = {
  dispatch: {
    waits: Light$waits$dispatch,
  },
};
function Red$waits(self) { return true; }
function Red$struct(fields) {
  return { __struct__: "Red" };
}
const Red = {
  new: Red$struct,
};
console.log(Light.dispatch.waits(Red.new()));

console.log(Shape.describe({ __struct__: "Box", side: 3 }), Square.new({ width: 1 }), Point.twice({ __struct__: "Point", x: 2 }));
console.log([Saved.new(), local().new(), local().new()].map(Event.dispatch.label), Entity.is(Saved.new()));

console.log(attempt(() => classy$linkClass(classy$origin, {
  tag: "Tile",
  parents: [["Entity from './base.js'", () => Entity], ["Square from './shapes.js'", () => Square]],
  variant: (parents) => classy$variantOf(3, parents),
})));
console.log(attempt(() => classy$sealed(classy$linkClass(classy$origin, {
  tag: "Line",
  parents: [["Point from './shapes.js'", () => Point]],
  variant: (parents) => classy$variantOf(4, parents),
}))));
console.log(attempt(() => classy$linkClass(classy$origin, {
  tag: "Moved",
  parents: [["Saved from './events.js'", () => Saved]],
  variant: (parents) => classy$variantOf(5, parents),
})));
console.log(Entity.is({ __struct__: "Tile" }), attempt(() => Shape.dispatch.area({ __struct__: "Tile" })));
