import { defclass, definst, deftypeclass } from "classy.macro";

export const Widget = defclass("kit/Widget")`
  width = 10;
  abstract draw(this): string;
  frame(this): string { return "[" + this.draw() + " " + this.width + "]" }
`;

export const Spacer = defclass("kit/Spacer")`
  extends Widget;
  draw(this): string { return "_" }
`;

export const Measure = deftypeclass`
  abstract measure(value: T): number;
`;

definst(Measure)`for string; measure(text) { return text.length }`;

export const render = (widgets: unknown[]) => widgets.map(Widget.dispatch.frame).join("");
