import { defclass } from "classy.macro";
import { Basket, Line, Service } from "./lines.js";

export const Product = defclass`
  extends Line;
  unit(this) { return 2 }
  label(this): string { return Line.label({ ...this, name: "a" }) + Line.label(Service.new()) }
  plain(this) { return Line.label(this) }
  title() { return "Product" }
`;

const basket = Basket.struct();
export const labels = (service: Service, all: Service[], line: Line, product: Product) => [
  Line.label(service),
  Line.label(all[0]!),
  all.map(Line.label),
  Service.is(line) && Line.label(line),
  Line.dispatch.label(line),
  Line.total(line),
  Line.title(),
  Product.label(product),
  Basket.label(basket),
  // @ts-expect-error -- it is meant
  Line.label(line),
];
