// What only looks like a pitfall, and pitfalls that are expected.
import { defclass, deftypeclass } from "classy.macro";

export const Crate = defclass`
  size = 0;
  toJSON = () => "crate";
  size(this) { return this.size }
  depth(this) { return 1 }
  deepest(this) { return this.depth() }
  inner(this) {
    return function (this: { depth: number }) { return [arguments.length, this.constructor, this.depth] };
  }
  count() { return arguments.length }
  other(this, value: object) { return [value.constructor, globalThis.eval("1")] }
  static toString() { return "Crate" }
  // @ts-expect-error
  valueOf(this) { return this.size }
  unbound(this) {
    // @ts-expect-error
    return this.depth;
  }
`;

export const Chest = defclass`
  extends Crate;
  override size = 2;
  override depth(this) { return 2 }
  override count() { return 0 }
`;

export const Text = deftypeclass`
  lawless;
  abstract toString(a: T): string;
  all(items: T[]) { return items.map(this.toString).concat(String(arguments.length)) }
`;
