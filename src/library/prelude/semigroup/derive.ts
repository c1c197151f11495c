import type { ProductShape } from "../../helpers/typeclasses/format/shapes.ts";
import { heldTypeName } from "../../helpers/typeclasses/type-name.ts";
import { type Fields, tagOf } from "../values/kinds.ts";
import { enter, leave } from "../values/nesting.ts";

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

export function mismatch(a: unknown, b: unknown): never {
  throw new TypeError(`Semigroup.concat: cannot join ${heldTypeName(a, 0)} with ${heldTypeName(b, 0)}`);
}

function structOf<T>(shape: ProductShape, valueOf: (field: ProductShape["fields"][number]) => unknown): T {
  return shape.struct(Object.fromEntries(shape.fields.map((field) => [field.name, valueOf(field)]))) as T;
}
