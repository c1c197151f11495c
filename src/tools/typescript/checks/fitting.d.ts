// Where an instance fits otherwise than the compiler's assignability says: whole unions, tuples and enums.

declare namespace classy$ {
  /** A union that lacks an instance for some member may have one as a whole. */
  type UnlessWhole<Lack, Of extends Link, Types, By, Depth extends unknown[]> = [Lack] extends [never]
    ? never
    : "found" extends Outcomes<ForAnyType<Entries<Of["id"], Types>>, Types, By, Depth>
      ? never
      : Lack;
  type ForAnyType<Each> = Each extends Entry
    ? [IsAny<Each["head"][number]>, Each["needs"]] extends [true, [unknown, ...unknown[]]]
      ? Each
      : never
    : never;

  /** "found", or else the lacks that kept instances from applying. */
  type OutcomesFor<Of extends Link, Types, By, Depth extends unknown[]> = [Types] extends [[string | number]]
    ? Outcomes<ByValueOfEnum<Entries<Of["id"], Types>, Types[0], By>, Types, By, Depth>
    : [Of, By, Types] extends [{ splitsTuples: true }, "type", [readonly [unknown, ...unknown[]]]]
      ? ItemByItem<Of, Types, Depth>
      : Outcomes<ForField<Entries<Of["id"], Types>, Types, By>, Types, By, Depth>;

  /** A tuple's own instance, else those of its items. */
  type ItemByItem<Of extends Link, Types, Depth extends unknown[]> = Types extends [readonly (infer Item)[]]
    ? "found" extends Outcomes<ForSomeArrays<Entries<Of["id"], Types>>, Types, "type", Depth>
      ? "found"
      : Lacking<Of, [Item], "type", [...Depth, 0]> extends infer Lack
        ? [Lack] extends [never]
          ? "found"
          : Lack
        : never
    : never;
  type ForSomeArrays<Each> = Each extends { head: [infer Head] }
    ? [IsAny<Head>, unknown[]] extends [false, Head]
      ? never
      : Each
    : Each;

  /** To the compiler any `number` may be of a numeric enum, and no string is of another. Instances go by the values. */
  type ByValueOfEnum<Each, Type extends string | number, By> = Each extends {
    head: [infer Head extends string | number];
  }
    ? IsAny<Head> extends true
      ? Each
      : [Type, Head] extends [number, number] | [string, string]
        ? `${Type}` extends `${Head}`
          ? Each extends { needs: never }
            ? Omit<Each, "needs"> & { needs: [] }
            : Each
          : [By, `${Head}`] extends ["value", `${Type}`]
            ? Omit<Each, "needs"> & { needs: [] }
            : never
        : Each
    : Each;

  /** A value does not show that it is a tuple, so the prelude would join it as an array. */
  type WideningProblems<Of, Types> = [Of, Types] extends [
    { id: `classy.macro/${string}#${"Semigroup" | "Monoid"}`; name: infer Name },
    [infer Type],
  ]
    ? IsAny<Type> extends true
      ? never
      : [Type] extends [readonly unknown[]]
        ? number extends Type["length"]
          ? never
          : [Type] extends [readonly []]
            ? never
            : "found" extends Outcomes<
                  ForSomeArrays<Entries<classy$Member<Of, "id", never>, Types>>,
                  Types,
                  "type",
                  []
                >
              ? never
              : ClassyProblem<"tuple-by-value", { typeclass: Name; types: Types }>
        : never
    : never;
}
