import { definst, deftypeclass } from "classy.macro";
import { showEntries, showFields, showProperties, showTuple, showUntyped } from "./show/derive.ts";
import { showArray, showDate, showMap, showPrimitive, showRecord, showSet } from "./show/values.ts";

/** Text for a programmer to read, such as `Dog { name: "Rex", tricks: ["sit"] }`. */
export const Show = deftypeclass`
  abstract show(value: T): string;

  @law repeatable(value: T) {
    const text = this.show(value);
    return typeof text === "string" && this.show(value) === text;
  }

  @derive product(shape) {
    return { show: showFields(shape) };
  }
  @derive sum(shape) {
    return { show: (value: T) => shape.caseOf(value).instance.show(value) };
  }
  @derive object(shape) {
    return { show: showProperties(Show, shape) };
  }
  @derive tuple(shape) {
    return { show: showTuple(shape) };
  }
  @derive enumeration(shape) {
    return { show: showEntries(shape) };
  }
  @derive dynamic() {
    return { show: showUntyped(Show, this.show) };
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
    return showArray(items, T.show);
  }
`;

definst(Show)`
  for Set<T>;
  where T: Show;
  show(items) {
    return showSet(items, T.show);
  }
`;

definst(Show)`
  for Map<K, V>;
  where K: Show, V: Show;
  show(map) {
    return showMap(map, V.show, K.show);
  }
`;

definst(Show)`
  for Record<K, V>;
  where V: Show;
  show(record) {
    return showRecord(record, V.show);
  }
`;
