import type { Case, ProductShape, SumShape } from "../../helpers/typeclasses/format.ts";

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
