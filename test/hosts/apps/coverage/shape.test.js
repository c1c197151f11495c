import { Shape, Sized, Square } from "./shape.js";

test("all but grow, and a small shape", () => {
  expect([Shape.describe(Square.new()), Sized.size("abc")]).toEqual(["large", 3]);
});
