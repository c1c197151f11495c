import { Point } from "./base.js";

function Local$struct(fields) {
  const { x = 0 } = fields ?? {};
  return classy$freeze({ __struct__: "Local", x });
}
const Local = {
  new: Local$struct,
};
const Pixel = classy$linkClass(classy$origin, {
  tag: "Pixel",
  parents: [["Point from './base.js'", () => Point]],
  extend: (build) => (fields, tag) => {
    const value = build(fields, tag);
    ({ colour: value.colour = "red" } = fields ?? {});
    return value;
  },
  defaults: { colour: "red" },
  finish: classy$freeze,
});

for (const value of [Local.new(), Point.struct(), Pixel.new({ x: 2 })]) console.log(value, Object.isFrozen(value));
