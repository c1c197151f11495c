import { Shape } from "../shapes";

/** The picture as it left one stop, and what its methods answered there. */
export interface Visit {
  picture: Shape;
  description: string;
  area: number;
}

export function visit(picture: Shape): Visit {
  return { picture, description: Shape.dispatch.describe(picture), area: Shape.dispatch.area(picture) };
}
