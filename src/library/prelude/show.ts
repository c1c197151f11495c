import { showDate, showPrimitive } from "../data/show/forms.ts";
import { ShowByType } from "../data/show/typed.ts";
import { builtIn, derivedMethods, structuralMethods, untypedMethods } from "./bridge/methods.ts";
import { standOn } from "./bridge/stand-on.ts";
import { definst, deftypeclass } from "classy.macro";

/** Text for a programmer to read, such as `Dog { name: "Rex", tricks: ["sit"] }`. */
export const Show = deftypeclass`
  abstract show(value: T): string;

  @law repeatable(value: T) {
    const text = this.show(value);
    return typeof text === "string" && this.show(value) === text;
  }

  @derive product(shape) {
    return derivedMethods(Show, this, shape);
  }
  @derive sum(shape) {
    return derivedMethods(Show, this, shape);
  }
  @derive enumeration(shape) {
    return derivedMethods(Show, this, shape);
  }
  @derive union(shape) {
    return structuralMethods(Show, this, shape);
  }
  @derive object(shape) {
    return structuralMethods(Show, this, shape);
  }
  @derive tuple(shape) {
    return structuralMethods(Show, this, shape);
  }
  @derive dynamic() {
    return untypedMethods(Show);
  }
`;

definst(Show)`
  for number | string | boolean | bigint | symbol | null | undefined;
  show(value) {
    return showPrimitive(value);
  }
`;

definst(Show)`
  for Date;
  show(date) {
    return showDate(date);
  }
`;

definst(Show)`
  for Array<T>;
  where T: Show;
  show(items) {
    return builtIn(this, T).show(items);
  }
`;

definst(Show)`
  for Set<T>;
  where T: Show;
  show(items) {
    return builtIn(this, T).show(items);
  }
`;

definst(Show)`
  for Map<K, V>;
  where K: Show, V: Show;
  show(map) {
    return builtIn(this, K, V).show(map);
  }
`;

definst(Show)`
  for Record<K, V>;
  where V: Show;
  show(record) {
    return builtIn(this, V).show(record);
  }
`;

standOn(Show, ShowByType);
