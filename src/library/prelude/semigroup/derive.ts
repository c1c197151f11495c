import { type Fields, tagOf } from "../../data/values/kinds.ts";
import { enter, leave } from "../../data/values/nesting.ts";
import type { TypeClass } from "../../helpers/typeclasses/format/links.ts";
import type { ProductShape, TupleShape } from "../../helpers/typeclasses/format/shapes.ts";
import { heldTypeName } from "../../helpers/values/value-name.ts";

export function concatFields<T>(shape: ProductShape): (a: T, b: T) => T {
  return (a, b) => {
    // Whichever class the result had, the other's own fields would be lost.
    if (tagOf(a) !== tagOf(b)) mismatch(a, b);
    enter("Semigroup.concat", a, b);
    try {
      return structOf(shape, ({ name, instance }) =>
        instance.concat!((a as Fields)[name], (b as Fields)[name]),
      );
    } finally {
      leave();
    }
  };
}

export function emptyFields<T>(shape: ProductShape): () => T {
  return () => {
    enter("Monoid.empty", shape);
    try {
      return structOf(shape, ({ instance }) => instance.empty!());
    } finally {
      leave();
    }
  };
}

/** Item by item. A tuple with a rest is joined as a list, which must still have its type. */
export function concatItems<T>(typeClass: object, shape: TupleShape): (a: T, b: T) => T {
  const { type, name } = shape;
  return (a, b) => {
    if (!Array.isArray(a) || !Array.isArray(b)) return mismatch(a, b);
    if (type.rest) {
      const joined = [...a, ...b];
      if (type.accepts!((typeClass as TypeClass).__classy__, joined)) return joined as T;
      throw new TypeError(`Semigroup.concat: two values of ${name} do not make one when joined`);
    }
    const length = Math.max(a.length, b.length);
    return Array.from({ length }, (_, index): unknown =>
      index >= type.required && (a[index] === undefined || b[index] === undefined)
        ? (a[index] ?? b[index])
        : shape.instanceAt(index, length).concat!(a[index], b[index]),
    ) as T;
  };
}

export function emptyItems<T>(shape: TupleShape): () => T {
  const { type, name } = shape;
  const length = type.required + type.last.length;
  return () => {
    if (type.rest && length > 0) throw new TypeError(`Monoid.empty: a value of ${name} cannot be empty`);
    return Array.from({ length }, (_, index) => shape.instanceAt(index, length).empty!()) as T;
  };
}

export function mismatch(a: unknown, b: unknown): never {
  throw new TypeError(`Semigroup.concat: cannot join ${heldTypeName(a, 0)} with ${heldTypeName(b, 0)}`);
}

function structOf<T>(shape: ProductShape, valueOf: (field: ProductShape["fields"][number]) => unknown): T {
  return shape.struct(Object.fromEntries(shape.fields.map((field) => [field.name, valueOf(field)]))) as T;
}
