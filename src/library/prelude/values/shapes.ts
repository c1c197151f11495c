import type { TypeClassLink } from "../../helpers/typeclasses/format/links.ts";
import type {
  Case,
  ObjectShape,
  ProductShape,
  SumShape,
  TupleShape,
} from "../../helpers/typeclasses/format/shapes.ts";

/** One method of each field's instance. Call it on first use, when recursive types are complete. */
export function fieldMethods<Method>(shape: ProductShape, name: string): Method[] {
  return shape.fields.map((field) => field.instance[name] as Method);
}

/** The `X` of `X | null`, which needs no search through the cases. */
export function soleCase(shape: SumShape): Case | undefined {
  if (shape.type.kind !== "union") return undefined;
  const others = shape.cases.filter((each) => !isNothingCase(each));
  return others.length === 1 && others[0]!.type.kind !== "literal" ? others[0] : undefined;
}

export function isNothingCase({ type: { kind, name } }: Case): boolean {
  return kind === "builtin" && (name === "null" || name === "undefined");
}

/** The method that looks at the value to find its instance. */
export function methodByValue<Method>(typeClass: object, name: string): Method {
  return (typeClass as { __classy__: TypeClassLink }).__classy__.byValue()[name] as Method;
}

/** One method for the property with a given key. Only an optional one is `undefined`, which its type leaves out. */
export function propertyMethods<Method extends (...items: unknown[]) => unknown>(
  typeClass: object,
  shape: ObjectShape,
  name: string,
): (key: string) => Method {
  const methods = new Map<string, Method>();
  for (const property of shape.properties) {
    const method = (...items: unknown[]): unknown =>
      (items.includes(undefined) ? methodByValue<Method>(typeClass, name) : property.instance[name]!)(
        ...items,
      );
    methods.set(property.name, method as Method);
  }
  return (key) => methods.get(key) ?? (shape.others[name] as Method);
}

/** A method for the items of this tuple, which must be called for each in turn. */
export function inTurn(
  shape: TupleShape,
  name: string,
  tuple: readonly unknown[],
): (...items: unknown[]) => unknown {
  let index = 0;
  return (...items) => shape.instanceAt(index++, tuple.length)[name]!(...items);
}
