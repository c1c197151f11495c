// Importing this module loads every subclass, so a shape that arrives as data always finds its methods.
export { Circle, Polygon, Star } from "./figures";
export { Orbit } from "./orbit";
export { Shape } from "./shape";
