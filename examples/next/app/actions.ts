"use server";

import { Shape } from "../shapes";
import { visit, type Visit } from "./visit";

export async function paintOnServer(picture: unknown): Promise<Visit> {
  if (!Shape.is(picture)) throw new TypeError("Expected a shape.");
  return visit(Shape.dispatch.paint(picture, 70));
}
