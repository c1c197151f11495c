import { Shape } from "../shapes";
import { visit } from "./visit";

addEventListener("message", (event: MessageEvent<Shape>) => {
  postMessage(visit(Shape.dispatch.grow(event.data)));
});
