import { defclass } from "classy.macro";

const Shape = defclass`
  @fallback first(data) { return Shape.new() }
  @fallback second(data) { return Shape.new() }
`;
