import { definst, deftypeclass } from "classy.macro";

export const Show = deftypeclass`
  lawless;
  /** As text. */
  abstract show(a: T): string;
  loud(a: T, marks = 1) { return this.show(a) + "!".repeat(marks) }

  @derive product(shape) {
    return { show: (value) => shape.fields.map(({ name, instance }) => instance.show(value[name])).join() };
  }
`;
definst(Show)`for number | bigint; show(n) { return n.toString(10) }`;
definst(Show)`for Array<T>; where T: Show; show(items) { return items.map(T.show).join() }`;
definst(
  Show,
)`for Record<K, V>; where V: Show; show(record) { return Object.values<V>(record).map(V.show).join() }`;

export const Semigroup = deftypeclass`
  @operator("<>") abstract concat(a: T, b: T): T;
  @law associative(a, b, c) { return this.concat(this.concat(a, b), c) === this.concat(a, this.concat(b, c)) }
`;
export const Monoid = deftypeclass`
  extends Semigroup;
  lawless;
  abstract empty(): T;
  concatAll(items: T[]): T { return items.reduce(this.concat, this.empty()) }
`;
definst(Semigroup)`for string; concat(a, b) { return a + b }`;
definst(Monoid)`for string; empty() { return "" }`;
