import { Point } from "./base.js";

function Local$struct(fields) {
  const { x = 0 } = fields ?? {};
  return classy$freeze({ __struct__: "Local", x });
}
const Local = {
  new: Local$struct,
};
const Pixel = classy$link({
  tag: "Pixel",
  parents: [["Point from './base.js'", () => Point]],
  defaults: { colour: "red" },
  extend: (build) => (fields, tag) => {
    const value = build(fields, tag);
    const { colour = "red" } = fields ?? {};
    value.colour = colour;
    return value;
  },
  finish: classy$freeze,
});

for (const value of [Local.new(), Point.struct(), Pixel.new({ x: 2 })]) console.log(value, Object.isFrozen(value));
