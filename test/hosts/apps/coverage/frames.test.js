import { Shape, Sized } from "./shape.js";

test("a tag that no class has", () => Shape.dispatch.area({ __struct__: "Blob" }));
test("an abstract method", () => Shape.area(Shape.new()));
test("a type with no instance", () => Sized.size(1));
