import { Shape } from "../model";

addEventListener("message", ({ data }: MessageEvent<Shape>) => postMessage(Shape.dispatch.label(data)));
