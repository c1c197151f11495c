import { defclass } from "classy.macro";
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

const Light = defclass.sealed`abstract waits(this): boolean;`;
const Red = defclass`extends Light; waits(this) { return true }`;
console.log(Light.dispatch.waits(Red.new()));

console.log(Shape.describe({ __struct__: "Box", side: 3 }), Square.new({ width: 1 }), Point.twice({ __struct__: "Point", x: 2 }));
console.log([Saved.new(), local().new(), local().new()].map(Event.dispatch.label), Entity.is(Saved.new()));

console.log(attempt(() => defclass("Tile")`extends Entity, ${Square};`));
console.log(attempt(() => defclass.sealed("Line")`extends Point;`));
console.log(attempt(() => defclass("Moved")`extends Saved;`));
console.log(Entity.is({ __struct__: "Tile" }), attempt(() => Shape.dispatch.area({ __struct__: "Tile" })));
