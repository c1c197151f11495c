import { defclass, deftypeclass } from "classy.macro";

export const Label = deftypeclass`
  abstract label(value: T): string;
  @derive product(shape) { return { label: () => shape.fields.map(({ name }) => name).join() } }
`;
export const Mark = deftypeclass`
  abstract mark(value: T): string;
  @derive product() { return { mark: () => "marked" } }
`;

export const Signal = defclass`text(this) { return "signal" }`;
export const Bell = defclass`extends Signal; text(this) { return "ring" }`;
export const Horn = defclass`extends Signal; text(this) { return "toot" }`;
