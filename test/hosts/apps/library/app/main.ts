import { defclass, definst } from "classy.macro";
import { Measure, render, Spacer, Widget } from "kit";

const Button = defclass`
  extends ${Widget};
  text = "OK";
  draw(this): string { return this.text }
`;

definst(Measure)`for Button; measure(button) { return button.width + Measure.measure(button.text) }`;

const widgets = structuredClone([Button.new({ width: 4 }), Spacer.new()]);
console.log(render(widgets), Widget.is(widgets[0]), Measure.measure(widgets[0]));
